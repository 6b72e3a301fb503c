/** Key combinations in Electron's notation, as `CmdOrCtrl+Shift+P`. */
export const onMac = navigator.userAgent.includes('Mac OS')

const MAC_SYMBOLS: Record<string, string> = { CmdOrCtrl: '⌘', Ctrl: '⌃', Shift: '⇧', Alt: '⌥' }

/** On a Mac, Option and a character's key types another character, so Command is held too. */
export function platformKeys(keys: string): string {
  return onMac && /^(Shift\+)?Alt\+(Shift\+)?.$/.test(keys) ? `CmdOrCtrl+${keys}` : keys
}

/** Such as å or, as the first of two keys, an accent. */
export function typesWithOption({ altKey, ctrlKey, metaKey, key }: KeyboardEvent): boolean {
  return onMac && altKey && !ctrlKey && !metaKey && (key === 'Dead' || [...key].length === 1)
}

export function keysLabel(keys: string): string {
  if (!onMac) return keys.replace('CmdOrCtrl', 'Ctrl')
  return platformKeys(keys)
    .split('+')
    .map((key) => MAC_SYMBOLS[key] ?? key)
    .join('')
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = platformKeys(keys)
    .replace('CmdOrCtrl', onMac ? 'Cmd' : 'Ctrl')
    .split('+')
  const key = parts[parts.length - 1].toLowerCase()
  // Ctrl and plus zooms in, wherever the layout keeps its plus.
  const plus = key === '=' && event.key === '+'
  // Modifiers change the character of a digit's key, and on a Mac of a letter's too.
  const byPosition = !/^[a-z]$/i.test(event.key) && event.code.replace(/^(Key|Digit)/, '')
  const pressed = [event.key.replace('Arrow', ''), byPosition || '']
  return (
    (plus || pressed.some((name) => name.toLowerCase() === key)) &&
    (plus || event.shiftKey === parts.includes('Shift')) &&
    event.ctrlKey === parts.includes('Ctrl') &&
    event.metaKey === parts.includes('Cmd') &&
    event.altKey === parts.includes('Alt')
  )
}
