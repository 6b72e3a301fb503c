import { expect, test } from 'vitest'
import { matchingCommands, rememberChoice } from './palette'

const COMMANDS = [
  { title: 'Run to the Next Context Switch', menu: 'Debug' },
  { title: 'Context switch', submenu: 'Show', menu: 'View' },
  { title: 'Step Back', menu: 'Debug' },
  { title: 'Run', menu: 'Run' },
  { title: 'Pause', menu: 'Run', enabled: false },
  { title: 'kernel.c', submenu: 'File' },
  { title: 'Power-cycle', menu: 'Run' },
].map((command) => ({ ...command, id: command.title }))

const found = (query) => matchingCommands(COMMANDS, query).map(({ command }) => command.id)

test.each([
  ['run', 'Run'],
  ['stbk', 'Step Back'],
  ['debug back', 'Step Back'],
  ['back step', 'Step Back'],
  ['ctxsw', 'Context switch'],
  ['rncs', 'Run to the Next Context Switch'],
  ['File: kc', 'kernel.c'],
  ['POWERCYCLE', 'Power-cycle'],
])('%s finds %s first', (query, id) => expect(found(query)[0]).toBe(id))

test('a disabled command is left out, and the last one used leads an empty query', () => {
  expect(found('pause')).toEqual([])
  rememberChoice(COMMANDS[2])
  expect(found('').slice(0, 2)).toEqual(['Step Back', 'Run to the Next Context Switch'])
})
