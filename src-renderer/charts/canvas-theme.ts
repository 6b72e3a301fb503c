import { computed, shallowRef } from 'vue'
import { isDark, tokenValue } from '../ui/theme'

export interface CanvasTheme {
  colour(token: string): string
  font(size: number, weight?: number): string
}

const fontsLoaded = shallowRef(false)
void document.fonts.ready.then(() => (fontsLoaded.value = true))

/** A new object whenever canvases must be drawn again. Reading a token is slow, so they are kept. */
export const canvasTheme = computed((): CanvasTheme => {
  void [isDark.value, fontsLoaded.value]
  const values = new Map<string, string>()
  const valueOf = (token: string): string => {
    const value = values.get(token) ?? tokenValue(token)
    values.set(token, value)
    return value
  }
  return {
    colour: valueOf,
    font: (size, weight = 400) => `${weight} ${size}px ${valueOf('--font-ui')}`,
  }
})

const ruler = new OffscreenCanvas(1, 1).getContext('2d')!

/** Shortens `text` with an ellipsis until it fits. */
export function fitted(text: string, font: string, width: number): string {
  ruler.font = font
  let shown = text
  for (let length = Math.min(text.length, 40); length > 0; length--) {
    if (ruler.measureText(shown).width <= width) break
    shown = `${text.slice(0, length - 1)}…`
  }
  return shown
}
