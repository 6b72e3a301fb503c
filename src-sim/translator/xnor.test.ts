import { expect, test } from 'vitest'
import { createFastMachine } from '.'
import { built, project } from '../project/testing/builds'

const CLASSIC = `| Just enough of a classic library: BEQ is 1D, and there is no XNOR.
R1 = 1
.macro LONG(x) x%256 (x>>8)%256 (x>>16)%256 (x>>24)%256
.macro word(op, a, literal, c) LONG((op<<26)+(c<<21)+(a<<16)+(literal%0x10000))
.macro BEQ(a, label, c) word(0x1D, a, ((label-.)>>2)-1, c)
.macro BR(label) BEQ(31, label, 31)
.macro CMOVE(k, c) word(0x30, 31, k, c)
.macro HALT() LONG(0)
`
const XNOR = '.macro XNOR(a, b, c) word(0x2B, a, b<<11, c)\n'
const main = (instruction = 'LONG(0x2B << 26)') => `.include beta.uasm
        BR(go)
        BR(trap)
go:     ${instruction}
        CMOVE(2, R1)
        HALT()
trap:   CMOVE(1, R1)
        HALT()
`
const classic = (source = main()) => ({ 'main.uasm': source, 'beta.uasm': CLASSIC })
const listed = (machine, files) => project({ kernel: ['main.uasm'], machine }, files)

test.each([
  ['2B under a classic library without XNOR', classic(), true],
  ['3B', classic(main('LONG(0x3B << 26)')), true],
  [
    "the program's own macro, for a handler to emulate",
    classic(XNOR + main('XNOR(1, 1, 1)')),
    true,
  ],
  ['the same in a project', listed({}, classic()), true],
  ['.options noxnor', { 'main.uasm': `.options noxnor\n${main()}` }, true],
  ['machine.xnor off', listed({ xnor: false }, { 'main.uasm': main() }), true],
  ['a classic library with XNOR', { ...classic(), 'beta.uasm': CLASSIC + XNOR }, false],
  ['the built-in library', { 'main.uasm': main() }, false],
  ['a project that uses the built-in macro', listed({}, classic(main('XNOR(1, 1, 1)'))), false],
  ['.options xnor', classic(`.options xnor\n${main()}`), false],
  ['machine.xnor on', listed({ xnor: true }, classic()), false],
])('%s', (_, files, traps) => {
  for (const engine of ['interpreter', 'wasm'] as const) {
    const machine = createFastMachine(built(files), engine)
    machine.run(100)
    expect(machine.register(1)).toBe(traps ? 1 : 2)
  }
})
