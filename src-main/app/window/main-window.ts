import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import type { Appearance } from '@sim/host/values'
import { ICON_FILE, PRELOAD_SCRIPT } from '../locations'
import type { Settings } from '../storage/settings'
import { PAGE_URL } from './app-protocol'

const FIRST_SIZE = { width: 1440, height: 900 }
const SMALLEST_SIZE = { minWidth: 800, minHeight: 500 }
/** Shown until the page has drawn. */
const BACKGROUND = { light: '#ffffff', dark: '#15181f' }

/** The saved bounds, moved onto a display that is there now. */
function placement(saved: Rectangle | undefined): Partial<Rectangle> {
  const { workArea } = saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()
  const width = Math.min((saved ?? FIRST_SIZE).width, workArea.width)
  const height = Math.min((saved ?? FIRST_SIZE).height, workArea.height)
  if (!saved) return { width, height }
  const x = Math.max(workArea.x, Math.min(saved.x, workArea.x + workArea.width - width))
  const y = Math.max(workArea.y, Math.min(saved.y, workArea.y + workArea.height - height))
  return { x, y, width, height }
}

export function applyAppearance(window: BrowserWindow, { theme, zoom }: Appearance): void {
  nativeTheme.themeSource = theme
  window.webContents.setZoomFactor(zoom)
}

export function createMainWindow(settings: Settings): BrowserWindow {
  const { theme, zoom } = settings.get('appearance')
  const saved = settings.get('window')
  nativeTheme.themeSource = theme
  const window = new BrowserWindow({
    ...placement(saved?.bounds),
    ...SMALLEST_SIZE,
    title: 'Timeslice',
    icon: process.platform === 'linux' ? ICON_FILE : undefined,
    backgroundColor: BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
    webPreferences: {
      preload: PRELOAD_SCRIPT,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      zoomFactor: zoom,
    },
  })
  if (saved?.maximized) window.maximize()

  window.on('close', () =>
    settings.set('window', { bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  )
  // Chromium keeps a zoom of its own for each origin, which would win over ours.
  window.webContents.on('did-navigate', () =>
    window.webContents.setZoomFactor(settings.get('appearance').zoom),
  )
  // The page's process starts now. It can ask for nothing before this task ends.
  void window.loadURL(PAGE_URL)
  return window
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.show()
}
