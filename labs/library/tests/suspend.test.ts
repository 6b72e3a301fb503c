import { expect, test } from 'vitest'
import { SP, XP } from '@sim/isa/architecture'
import { CTRL_C, System } from './testing/system'

const SPINNER = 'CMOVE(77, R7) PUSH(R7) PUSH(SP) spin: BR(spin)'
const ECHO = 'again: SVC(SVC_GETCHAR) SVC(SVC_PUTCHAR) BR(again)'
const messagesRemoved = (text) => text.replace(/\^C\n|\[.*\]\n/g, '')

test.each([
  ['running', 0.5],
  ['switched out', 2.5],
])('Ctrl+C suspends a process that is %s, and dumps its core', (_, ticks) => {
  const system = System.running([SPINNER, 'BR(.)', 'BR(.)']).run(ticks).type(0, CTRL_C).run(2)
  expect(system.screen(0)).toBe(
    '^C\n[P0 suspended at PC 0x00000014. Core dumped. Any other key resumes it.]\n',
  )
  const bottom = system.dump(0, 'stackAddress')
  const dumped = [
    ['count'],
    ['tod'],
    ['state', 7],
    ['state', XP],
    ['state', SP],
    ['stackWords'],
    ['stack', 0],
    ['stack', 1],
  ]
  expect(dumped.map((field) => system.dump(0, ...field))).toEqual([
    1,
    Math.floor(ticks),
    77,
    0x18,
    bottom + 8,
    2,
    77,
    bottom + 8,
  ])

  system.type(0, CTRL_C).type(1, 'x')
  expect(system.usage(12).map(Boolean)).toEqual([false, true, true, false])
  expect(system.dump(0, 'count')).toBe(1)
  expect(system.type(0, 'x').usage(12).map(Boolean)).toEqual([true, true, true, false])
  expect(system.screen(0)).toMatch(/\[P0 resumed\.\]\n$/)
})

test('a process that was waiting goes on waiting when it is resumed', () => {
  const system = System.running([
    ECHO,
    "CMOVE(30, R0) SVC(SVC_SLEEP) CMOVE('s', R0) SVC(SVC_PUTCHAR) CMOVE(0, R0) SVC(SVC_SIGNAL) BR(.)",
    "CMOVE(0, R0) SVC(SVC_WAIT) SVC(SVC_WAIT) CMOVE('w', R0) SVC(SVC_PUTCHAR) BR(.)",
  ]).run(2)
  const screens = () => [0, 1, 2].map((console) => messagesRemoved(system.screen(console)))
  for (const console of [0, 1, 2]) system.type(console, `${CTRL_C}r`)
  system.type(0, 'ok').run(20)
  expect(screens()).toEqual(['ok', '', ''])
  system.run(20)
  expect(screens()).toEqual(['ok', 's', 'w'])
})

test('a process that has ended stays ended', () => {
  const system = System.running(['SVC(SVC_EXIT)', 'BR(.)', 'BR(.)']).run(2)
  expect(system.type(0, `${CTRL_C}r`).usage(10)[0]).toBe(0)
  expect(system.screen(0)).toBe('')
})

test('Ctrl+C gets through behind any number of unread keys', () => {
  const system = System.running([SPINNER, 'BR(.)', 'BR(.)'])
  expect(
    system
      .type(0, 'x'.repeat(17_000) + CTRL_C)
      .run(900)
      .screen(0),
  ).toMatch(/P0 suspended/)
})

test('of a deep stack, the dump keeps the newest words', () => {
  const deep = 'CMOVE(3000, R1) push: PUSH(R1) SUBC(R1, 1, R1) BNE(R1, push) BR(.)'
  const programs = [{ name: 'P0', sources: ['p0.uasm'], stackBytes: 16384 }]
  const system = System.running([deep], { programs }).run(3).type(0, CTRL_C).run(5)
  const words = Array.from({ length: system.dump(0, 'stackWords') }, (_, at) =>
    system.dump(0, 'stack', at),
  )
  expect(words).toEqual(Array.from({ length: 1024 }, (_, at) => 1024 - at))
})
