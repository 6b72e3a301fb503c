import { expect, test } from 'vitest'
import { createMachine } from '../../machine/create-machine'
import { BETA, built } from '../../project/testing/builds'
import { consoleViews } from './consoles'

/** What a terminal shows after each frame, when so many codes are written in each. */
function screens(codes: number[], frames: number[], running: boolean) {
  const writes = codes.map((code) => `CMOVE(${code}, R0) WRCHAR()`).join('\n')
  const machine = createMachine(built(BETA + writes))
  const session = { loaded: { machine, history: {} }, running }
  let [previous, screen] = [undefined, '']
  return frames.map((count) => {
    machine.run(2 * count)
    const next = consoleViews.consoleOutput.read(session, 0, previous)
    if (next !== previous) screen = (next.clear ? '' : screen) + next.text
    previous = next
    return screen
  })
}

const EURO = [0x61, 0xe2, 0x82, 0xac, 0x62]

test('a running machine never shows half a character', () => {
  expect(screens(EURO, [2, 1, 1, 1], true)).toEqual(['a', 'a', 'a€', 'a€b'])
})

test('a lone Latin-1 character shows a frame later, and a late rest replaces it', () => {
  expect(screens([0xe9, 0x21], [1, 0, 0, 1], true)).toEqual(['', 'é', 'é', 'é!'])
  expect(screens(EURO, [2, 0, 1, 2], true)).toEqual(['a', 'aâ', 'a', 'a€b'])
})

test('stepping shows each byte until the character is whole', () => {
  expect(screens(EURO, [2, 2, 1], false)).toEqual(['aâ', 'a€', 'a€b'])
})
