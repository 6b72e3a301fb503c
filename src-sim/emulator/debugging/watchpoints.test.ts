import { expect, test } from 'vitest'
import { project } from '../../project/testing/builds'
import { TestEmulator } from '../testing/emulator'
import { example } from '../testing/projects'

const SUM = `int twice(int n) { int a = n, b = n; return a + b; }
int total;
int main(void) {
  int sum = 0;
  for (int i = 1; i <= 3; i++)
    sum += twice(i);
  total = sum;
}`

test('a local in a register stops only its own writes, both ways and after a rebuild', async () => {
  const emulator = await TestEmulator.booted({ 'sum.c': SUM })
  await emulator.runTo('for (int i')
  await emulator.call('setBreakpoints', [])
  await emulator.call('addWatchpoint', { expression: 'sum' })
  expect((await emulator.look('debugStatus')).watchpoints).toMatchObject([{ procedure: 'main' }])
  const stops = [await emulator.runToStop(), await emulator.runToStop(), await emulator.runToStop()]
  expect(stops.map((stop) => stop?.message)).toEqual([
    'sum.c:6 wrote 2 (0x00000002) to sum.',
    'sum.c:6 wrote 6 (0x00000006) to sum.',
    'sum.c:6 wrote 12 (0x0000000C) to sum.',
  ])
  expect(await emulator.call('continueBackwards')).toEqual(stops[1])
  await emulator.runToStop()
  expect((await emulator.runToStop())?.reason).toBe('halt')

  await emulator.build({ 'sum.c': `int first(void) { return 1; }\n${SUM}` })
  expect((await emulator.runToStop())?.message).toBe('sum.c:5 wrote 0 (0x00000000) to sum.')
})

test('a line is not credited with an edit made just after its write', async () => {
  const emulator = await TestEmulator.booted({ 'sum.c': SUM })
  await emulator.call('addWatchpoint', { expression: 'total' })
  const written = await emulator.runToStop()
  expect(written?.message).toBe('sum.c:7 wrote 12 (0x0000000C) to total.')
  await emulator.call('assign', { expression: 'total', value: '99' })
  await emulator.runToStop()
  expect(await emulator.call('continueBackwards')).toEqual(written)
  await emulator.call('goToCycle', 1)
  expect(await emulator.runToStop()).toEqual(written)
  expect(await emulator.show('total')).toBe('99')
})

test("in user mode the kernel's globals stay, even one whose name the program has too", async () => {
  const files = example('round-robin')
  const program = 'int Cur = 7;\nint main(void) {\n  for (;;) Cur++;\n}'
  const emulator = await TestEmulator.booted({ ...files, 'primes.c': program })
  await emulator.runTo('for (;;) Cur++')
  await emulator.call('assign', { expression: 'Cur', value: '2', context: { kernel: true } })
  const request = { context: {}, watches: [], unfolded: [] }
  const { globals, kernelGlobals } = await emulator.look('variables', request)
  expect(globals).toMatchObject([{ name: 'Cur', text: '7' }])
  expect(kernelGlobals.find(({ name }) => name === 'Cur')?.text).toBe('2')
})

test.each([
  ['00000010 + 010', '24'],
  ['35C8', '13768'],
  ['C03F0005 >> 16', '49215'],
  ['FACE', '1'],
])('an expression takes numbers as the window prints them: %s', async (expression, value) => {
  const emulator = await TestEmulator.booted(
    project({ kernel: ['k.uasm'] }, { 'k.uasm': 'FACE = 1 HALT()' }),
  )
  expect(await emulator.show(expression)).toBe(value)
})
