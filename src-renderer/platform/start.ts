import type { Appearance, Opened, Startup } from '@sim/host/values'
import { messageOf } from '@sim/source/format'
import { reactive, shallowReactive } from 'vue'
import { notify, notifyFailure } from './notices'
import { confirm } from './questions'
import { desktop } from './desktop'
import { connectEmulator } from './emulator'
import { adoptSettings, flushSettings } from './settings'

/** The editor and the consoles measure their font once, so it must be there before they are. */
const CODE_FONT = "1em 'JetBrains Mono'"

type OpenedOf<Kind> = Extract<Opened, { kind: Kind }>

export const appearance = reactive<Appearance>({ theme: 'system', zoom: 1 })
export const launch = shallowReactive({
  version: '',
  /** The app was started on a file or folder. */
  withPath: false,
  lastProject: undefined as Startup['lastProject'],
  done: false,
})

const openers = new Map<string, (opened: Opened) => unknown>()
const quitTasks: (() => unknown)[] = []

/** Handles what the user launches the app with, or drops on it. Call it first thing in `start`. */
export function onOpened<Kind extends Opened['kind']>(
  kind: Kind,
  open: (opened: OpenedOf<Kind>) => unknown,
): void {
  openers.set(kind, (opened) => open(opened as OpenedOf<Kind>))
}

/** Runs before a normal quit. If it throws, the user is asked whether to quit anyway. */
export function beforeQuit(task: () => unknown): void {
  quitTasks.push(task)
}

async function open(opened: Opened): Promise<void> {
  if (opened.kind === 'failure') return notify(opened.message, 'danger')
  await Promise.resolve(openers.get(opened.kind)?.(opened)).catch(notifyFailure)
}

async function quit(): Promise<void> {
  const outcomes = await Promise.allSettled(quitTasks.map(async (task) => await task()))
  await flushSettings().catch(() => undefined)
  const failure = outcomes.find((outcome) => outcome.status === 'rejected')
  await desktop.invoke('app.flushed', { quit: !failure })
  if (!failure) return
  const message = messageOf(failure.reason)
  if (await confirm({ title: 'Quit without saving?', message, accept: 'Quit' })) {
    await desktop.invoke('app.flushed', { quit: true })
  }
}

function acceptDrops(): void {
  const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files')
  window.addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault())
  window.addEventListener(
    'drop',
    (event) => {
      const file = event.dataTransfer?.files[0]
      if (!file) return
      event.preventDefault()
      event.stopPropagation()
      desktop.openDropped(file)
    },
    { capture: true },
  )
}

/** Calls `startWindow`, then opens what the launch named. */
export async function startPlatform(startWindow: () => Promise<void>): Promise<void> {
  const [first] = await Promise.all([desktop.invoke('app.start'), document.fonts.load(CODE_FONT)])
  acceptDrops()
  adoptSettings(first.stored)
  Object.assign(appearance, { theme: first.theme, zoom: first.zoom })
  const { version, opened, lastProject } = first
  Object.assign(launch, { version, withPath: opened.length > 0, lastProject })
  for (const warning of first.warnings) notify(warning, 'danger')
  void connectEmulator()
  const started = startWindow()
  desktop.on('app.quitting', () => void quit())
  for (const named of opened) await open(named)
  desktop.on('app.opened', (named) => void open(named))
  await started
  launch.done = true
}
