/** Who is ready and who is blocked, on the timeline and in an exported trace. */
import { expect, test } from 'vitest'
import forking from '../../processes/fixtures/forking.c?raw'
import { project } from '../../project/testing/builds'
import { TestEmulator } from '../testing/emulator'
import { example } from '../testing/projects'

test('waits are still told apart where turns are not', async () => {
  const emulator = await TestEmulator.booted(example('runaway'))
  await emulator.call('goToCycle', 1_500_000)
  const fine = await emulator.look('timeline', { span: 'wholeRun', pixels: 4000 })
  const coarse = await emulator.look('timeline', { span: 'wholeRun', pixels: 100 })
  expect([fine.activity.kind, coarse.activity.kind]).toEqual(['detail', 'buckets'])
  expect(coarse.activity.blocked).toEqual(fine.activity.blocked)
  expect(new Set(coarse.activity.blocked!.map(({ reason }) => reason))).toEqual(
    new Set(['SLEEPING', 'WAITING_FOR_KEY']),
  )
})

test('a process is not shown as ready before it is forked', async () => {
  const emulator = await TestEmulator.booted(
    project(
      {
        kernel: ['vectors', 'clock', 'stubs']
          .map((name) => `<library>/kernel/${name}.uasm`)
          .concat('forking.c'),
        defines: { CHILD_FIRST: 1 },
        programs: [{ name: 'init', sources: ['init.uasm'] }],
        machine: { clock: true, mmu: 'paged' },
      },
      {
        'forking.c': forking,
        'init.uasm': `.include "beta.uasm"
          CMOVE(15000, R1) wait: SUBC(R1, 1, R1) BNE(R1, wait)
          SVC(1) spin: BR(spin) STORAGE(200)`,
      },
    ),
  )
  await emulator.call('goToCycle', 200_000)
  const childIn = async (from: number, span: number) =>
    (await emulator.look('timeline', { from, span, pixels: 900 })).processes[1]
  const { existsFrom, name } = await childIn(0, 200_000)
  expect(existsFrom).toBeGreaterThan(30_000)
  expect((await childIn(0, 20_000)).existsFrom).toBeUndefined()
  expect((await childIn(150_000, 100)).existsFrom).toBe(150_000)

  const { traceEvents } = JSON.parse((await emulator.call('chromeTrace', undefined)).text)
  const { tid } = traceEvents.find(({ args }) => args?.name === name)
  const first = traceEvents.find((event) => event.tid === tid)
  expect(first).toMatchObject({ name: 'Running', ts: existsFrom })
})

test('a trace too large for the window ends early, whole, and says so', async () => {
  const emulator = await TestEmulator.booted({
    'a.uasm': `.include "beta.uasm"
      BR(boot) JMP(XP)
      boot: CMOVE(user, XP) JMP(XP)
      user: SVC(1) BR(user)`,
  })
  await emulator.call('goToCycle', 1_500_000)
  const { text, to, isCutShort } = await emulator.call('chromeTrace', undefined)
  expect([isCutShort, to < 1_500_000]).toEqual([true, true])
  expect(text.slice(-200)).toContain(`"cycles":${to},`)
}, 60_000)
