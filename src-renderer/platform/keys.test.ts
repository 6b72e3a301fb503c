import { expect, test, vi } from 'vitest'

function keysOn(system) {
  vi.resetModules()
  vi.stubGlobal('navigator', { userAgent: `Mozilla/5.0 (${system})` })
  return import('./keys')
}

function press(key, code, ...held) {
  const modifiers = ['ctrl', 'meta', 'shift', 'alt'].map((name) => [
    `${name}Key`,
    held.includes(name),
  ])
  return { key, code, ...Object.fromEntries(modifiers) }
}

test('a Mac uses Command, and Option does not hide the letter', async () => {
  const { keysLabel, matchesKeys } = await keysOn('Macintosh; Intel Mac OS X')
  expect(keysLabel('CmdOrCtrl+Shift+P')).toBe('⌘⇧P')
  expect(matchesKeys(press('b', 'KeyB', 'meta'), 'CmdOrCtrl+B')).toBe(true)
  expect(matchesKeys(press('b', 'KeyB', 'ctrl'), 'CmdOrCtrl+B')).toBe(false)
  expect(matchesKeys(press('Ω', 'KeyZ', 'alt', 'meta'), 'CmdOrCtrl+Alt+Z')).toBe(true)
})

test('a Mac leaves Option and a letter to type', async () => {
  const { keysLabel, matchesKeys, typesWithOption } = await keysOn('Macintosh; Intel Mac OS X')
  expect(matchesKeys(press('ż', 'KeyZ', 'alt'), 'Alt+Z')).toBe(false)
  expect(matchesKeys(press('Ω', 'KeyZ', 'alt', 'meta'), 'Alt+Z')).toBe(true)
  expect(keysLabel('Alt+Z')).toBe('⌘⌥Z')
  expect(matchesKeys(press('ArrowLeft', 'ArrowLeft', 'alt'), 'Alt+Left')).toBe(true)
  const presses = [
    press('Å', 'KeyA', 'alt', 'shift'),
    press('Dead', 'KeyE', 'alt'),
    press('ArrowUp', 'ArrowUp', 'alt'),
    press('ƒ', 'KeyF', 'alt', 'meta'),
  ]
  expect(presses.map(typesWithOption)).toEqual([true, true, false, false])
})

test('Windows uses Control, on any keyboard layout', async () => {
  const { keysLabel, matchesKeys } = await keysOn('Windows NT 10.0')
  expect(keysLabel('CmdOrCtrl+B')).toBe('Ctrl+B')
  const layouts = {
    russian: matchesKeys(press('и', 'KeyB', 'ctrl'), 'CmdOrCtrl+B'),
    french: matchesKeys(press('&', 'Digit1', 'ctrl'), 'CmdOrCtrl+1'),
    dvorak: matchesKeys(press('x', 'KeyB', 'ctrl'), 'CmdOrCtrl+B'),
    altGr: matchesKeys(press('{', 'KeyB', 'ctrl', 'alt'), 'CmdOrCtrl+B'),
  }
  expect(layouts).toEqual({ russian: true, french: true, dvorak: false, altGr: false })
})
