import { beforeAll, expect, test } from 'vitest'
import { compiled } from '../../compiler/testing/running'
import { loadSnapshot, saveSnapshot } from '../../snapshot/snapshot'
import { freshRun } from '../batch-run'
import { TestEmulator } from '../testing/emulator'

const SOURCE = `struct { char c; long long part : 40; double d; } mixed = {1, -5000000000, 0.25};
unsigned long long most = -1;
float tenth = 0.1f;
int show(int n, int rows[n][n + 1], double scale) {
  long long big = (1LL << 53) + 1;
  float sum = 0;
  char name[n + 1];
  for (int i = 0; i <= n; i++) sum += scale, name[i] = i < n ? 'a' + i : 0;
  return big + sum + mixed.part + mixed.d + rows[1][2] + name[0];
}
int main(void) {
  int n = 2, grid[n][n + 1];
  for (int i = 0; i < 6; i++) grid[i / 3][i % 3] = i;
  return show(n, grid, 1.5);
}`

let emulator: TestEmulator
beforeAll(async () => {
  emulator = await TestEmulator.booted({ 'main.c': SOURCE })
  await emulator.runTo('return big')
})

test.each([
  ['big', '9007199254740993'],
  ['big * 2 - 1', '18014398509481985'],
  ['big == big - 1', '0'],
  ['most', '18446744073709551615'],
  ['most > -1', '0'],
  ['(long long)most >> 63', '-1'],
  ['1LL << 40', '1099511627776'],
  ['(int)big', '1'],
  ['tenth', '0.1'],
  ['(double)tenth', '0.10000000149011612'],
  ['tenth == 0.1', '0'],
  ['tenth == .1f', '1'],
  ['sum', '4.5'],
  ['scale * 2', '3.0'],
  ['(int)-scale', '-1'],
  ['1e-3 + 0x1p-1', '0.501'],
  ['-scale / 0', '-inf'],
  ['0.0 / 0', 'nan'],
  ['mixed', '{c = 1, part = -5000000000, d = 0.25}'],
  ['name', '"ab"'],
  ['sizeof name', '3'],
  ['rows[1]', '[3, 4, 5]'],
  ['scale % 2', "Here '%' needs whole numbers."],
  ['rows + 0.5', "Here '+' needs whole numbers."],
  ['name[0.5]', 'An address or an index must be a whole number.'],
])('%s is %s', async (expression, text) => {
  expect(await emulator.show(expression)).toBe(text)
})

test("a caller's variable-length array has that call's lengths", async () => {
  const { locals } = await emulator.look('variables', {
    context: { frame: 1 },
    watches: [],
    unfolded: [],
  })
  expect(locals.at(-1)).toMatchObject({ type: 'int[n][n+1]', text: '[[0, 1, 2], [3, 4, 5]]' })
})

test.each([
  ['big', '-0x123456789ABCDEF', '-81985529216486895'],
  ['scale', '1 / 3.0', '0.3333333333333333'],
  ['sum', '7', '7.0'],
  ['tenth', '1e50', 'inf'],
  ['mixed.part', '1LL << 39', '-549755813888'],
  ['rows[1][2]', '-2.9', '-2'],
])('%s can be given the value %s', async (expression, value, text) => {
  await emulator.call('assign', { expression, value })
  expect(await emulator.show(expression)).toBe(text)
  expect(await emulator.show('mixed.c + mixed.d')).toBe('1.25')
})

test('a snapshot keeps these types', () => {
  const program = compiled(SOURCE)
  const { debug } = loadSnapshot(saveSnapshot(freshRun(program)), 'a.tsnap').program
  expect(debug.units[0].types).toEqual(program.debug.units[0].types)
})
