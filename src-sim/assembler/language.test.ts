import { describe, expect, test } from 'vitest'
import { DeviceRegister, VECTORS } from '../isa/architecture'
import { lineAt } from '../project/debug-lookup'
import { BETA, build, built, bytes, words } from '../project/testing/builds'
import { describeKernel } from '../processes/kernel/description'

describe('expressions, symbols and macros', () => {
  test.each([
    ['10/6 17%10 8>>1 1<<3 6&3 (~-1) (2-3)', [1, 7, 4, 8, 2, 0, 255]],
    ['-2/2>>24', [0x7f]],
    ['0x12345678*0x9F089F24&255', [0xe0]],
    ["'\\t' '\\101' '\\'' '\"'", [9, 65, 39, 34]],
    ['a = 2 a a = a+1 a', [2, 3]],
    ['a\na = b+1\nb = c+1\nc = 1', [3]],
    ['. = .+N\n7\nN = 2', [0, 0, 7]],
    ['1 .align 3 . 1 .align', [1, 0, 0, 3, 1, 0, 0, 0]],
    ['$a.b@_ = 4 $a.b@_', [4]],
    ['__proto__ = 1 constructor: __proto__ constructor', [1, 0]],
    ['.macro M() 1\nM()\n.macro M() 2\nM()', [1, 2]],
    ['.macro M(a) a a\nM(.)', [0, 0]],
    ['.macro M() a = 5 a\na = 2\na M() a', [2, 5, 2]],
    ['.macro Inner() x\n.macro Outer(x) Inner()\nOuter(9)', [9]],
    ['.macro M() { next\nnext: }\nM() M()', [1, 2]],
    ['.macro M(a)\n{\na }\nM(4)', [4]],
    ['1 /* a\r\nb */ 2 /* c */ 3', [1, 2, 3]],
    ['.ascii "a//b|\\0"', [97, 47, 47, 98, 124, 0]],
  ])('%j', (source, image) => expect(bytes(source)).toEqual(image))
})

describe('beta.uasm', () => {
  test.each([
    ['XNOR(R1, R2, R3) SRAC(r1, -1, xp)', [0xac611000, 0xfbc1ffff]],
    ['LD(8, R1) ST(R1, 8) LDR(., R2)', [0x603f0008, 0x643f0008, 0x7c5fffff]],
    ['JMP(R1) JMP(R1, R2) RTN() XRTN()', [0x6fe10000, 0x6c410000, 0x6ffc0000, 0x6ffe0000]],
    ['BF(R1, ., R2) BT(R1, 0)', [0x7041ffff, 0x77e1fffe]],
    ['SVC(3) HALT() SERVER()', [0x04000003, 0, 8]],
    ['1 HALT() WORD(0x12345) WORD(1)', [1, 0, 0x12345]],
  ])('%s', (source, image) => expect(words(BETA + source)).toEqual(image))

  const each = (count: number, line: (n: number) => string) =>
    Array.from({ length: count }, (_, n) => line(n)).join(' ')
  test.each([
    ['MOVE(1, 2) CMOVE(5, 2)', 'ADD(1, 31, 2) ADDC(31, 5, 2)'],
    ['PUSH(1) POP(2)', 'ADDC(29, 4, 29) ST(1, -4, 29) LD(29, -4, 2) ADDC(29, -4, 29)'],
    ['ALLOCATE(3) DEALLOCATE(2)', 'ADDC(29, 12, 29) SUBC(29, 8, 29)'],
    ['CALL(0) CALL(0, 2)', 'BEQ(31, 0, 28) BEQ(31, 0, 28) SUBC(29, 8, 29)'],
    ['GETFRAME(-12, 1) PUTFRAME(1, 4)', 'LD(27, -12, 1) ST(1, 4, 27)'],
    ['extract_field(1, 25, 21, 2)', 'SHLC(1, 6, 2) SHRC(2, 27, 2)'],
    ['STORAGE(1) RESERVE(2)', 'LONG(0) LONG(0) LONG(0)'],
    ['save_all_regs(64)', each(32, (n) => `ST(${n}, ${64 + 4 * n})`)],
    ['save_all_regs(0, 5)', `${each(31, (n) => `ST(${n}, ${4 * n}, 5)`)} ST(5, 124, 5)`],
    ['restore_all_regs(64)', each(31, (n) => `LD(${64 + 4 * n}, ${n})`)],
  ])('%s', (macro, expansion) => expect(words(BETA + macro)).toEqual(words(BETA + expansion)))

  test('gives the vectors of the layout in force, even when that is chosen later', () => {
    const vectors = `${BETA}VEC_RESET VEC_II VEC_CLK VEC_KBD VEC_MOUSE VEC_SEGFAULT\n`
    expect(bytes(vectors)).toEqual(Object.values(VECTORS.lecture))
    for (const choice of ['.options segmentation', 'VEC_CLK = 12']) {
      expect(bytes(vectors + choice)).toEqual(Object.values(VECTORS.segmented))
      expect(built(vectors + choice).config.layout).toBe('segmented')
    }
  })

  test('takes the segmented layout for a program that lays out its vectors in that order', () => {
    const source = `${BETA}. = VEC_SEGFAULT\nLONG(SEG_BASE)\n. = VEC_CLK\nLONG(SEG_BOUNDS)`
    expect(words(source)).toEqual([0, 0, -4 >>> 0, -8 >>> 0])
    expect(built(source).config).toMatchObject({ layout: 'segmented', mmu: 'none' })
  })

  test('devices.uasm agrees with the machine', () => {
    const names = `MMU_BASE MMU_BOUNDS MMU_PAGE_MAP MMU_PAGE_COUNT MMU_FAULT_ADDRESS
      MMU_FAULT_CAUSE CONSOLE_SELECT KEY_CONSOLE`
    expect(bytes(`.include "devices.uasm"\n${names}`)).toEqual(
      Object.values(DeviceRegister).map((address) => address & 0xff),
    )
  })
})

describe('directives', () => {
  test('options start with only mul and div on, and the last word wins', () => {
    const off = { clock: false, tty: false, kalways: false, annotate: false, mmu: 'none' }
    expect(built('1').config).toMatchObject({ ...off, mul: true, div: true })
    const { config } = built(
      '.options clk tty nomul nodiv kalways annotate // all\n.options notty\n1',
    )
    expect(config).toMatchObject({ clock: true, tty: false, mul: false, div: false, kalways: true })
  })

  test('protection and breakpoints are at physical addresses', () => {
    const program = built(`${BETA}HALT() .protect HALT() .unprotect
      .segment P
      HALT() .breakpoint .protect HALT()`)
    expect(program.protectedRanges).toEqual([
      { start: 4, end: 8 },
      { start: 12, end: 16 },
    ])
    expect(program.debug.breakpoints).toEqual([12])
  })

  test('each segment has its own names, and falls back on the kernel', () => {
    const source = `x = 7 y = 8 A_base A_bounds B_base B_bounds
      .segment A
      x y y: 1
      .segment B
      y . x x: 0 0`
    expect(bytes(source)).toEqual([4, 4, 8, 5, 7, 2, 1, 0, 8, 1, 3, 0, 0])
    const { debug } = built(source)
    expect(debug.units.slice(1).map(({ name }) => name)).toEqual(['A', 'B'])
    expect(debug.units[2]).toMatchObject({
      kind: 'segment',
      range: { start: 8, end: 13 },
      origin: 0,
    })
  })

  test('a repeated segment starts again with the same names, and its base is the last', () => {
    const source = 'P_base P_bounds\n.segment P\nx: 1 y\n.segment P\n2 2\ny: x'
    const { program, diagnostics } = build(source)
    expect([...program!.image]).toEqual([8, 3, 0, 0, 1, 2, 0, 0, 2, 2, 0])
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 4 }])
  })

  test.each(['Kernel', 'kernel'])('a first .segment %s is the kernel, not a process', (name) => {
    const program = built(`${BETA}.segment ${name}
      HALT() ProcTbl: LONG(P0_base) CurProc: LONG(ProcTbl)
      .segment P0
      BR(.)`)
    expect(program.debug.units.slice(1).map(({ name }) => name)).toEqual(['P0'])
    expect(describeKernel(program).current).toMatchObject({
      holds: 'pointer',
      field: { offset: 8 },
    })
    expect(program.debug.units[0].range).toEqual({ start: 0, end: 12 })
  })

  test('check-offs are kept without their URL', () => {
    expect(built('.tcheckoff "u" "Lab 5" -12\n1').checkoff).toEqual({
      kind: 'console',
      name: 'Lab 5',
      checksum: -12,
      at: { file: 'main.uasm', line: 1 },
    })
    const { checkoff } = built('.pcheckoff "u" "Lab 7" 1\n.verify 0x8 2 0xFFFFFFFF 3\n1')
    expect(checkoff).toMatchObject({
      words: [
        { address: 8, value: 0xffffffff },
        { address: 12, value: 3 },
      ],
    })
  })
})

test('the source map gives the line outside any macro, and tells code from data', () => {
  const { debug } = built(
    `${BETA}.macro Say() { SVC(1)\n.text "hi" }\nPUSH(R1)\nSay()\nSTORAGE(2)\n. = 32\n1`,
  )
  const seen = [0, 4, 8, 12, 20, 24, 32].map((address) => {
    const entry = lineAt(debug, address)
    return entry && `${entry.assembly.line} ${entry.code ? 'code' : 'data'}`
  })
  expect(seen).toEqual(['4 code', '4 code', '5 code', '5 data', '6 data', undefined, '8 data'])
})

describe('the classic dialect', () => {
  test.each([
    ['| two\n1 | 2', [1]],
    ['.macro M(a) a\nM(1) | 2', [1]],
    ["N = 4 | don't /* care\nN", [4]],
    ['N = 4 | count\nN', [4]],
    ['N = 4 | N is the count\nN', [4]],
    ['top: | start\n5', [5]],
    ['|| c\n(1|2) // both', [3]],
    ['| c\n.macro TWO 1, 2\nTWO TWO()', [1, 2, 1, 2]],
    ['| c\nn = 0\n.macro NEXT() n = n+1\nNEXT() NEXT() n', [2]],
    ['| c\n1 2 3\n. = 1\n9', [1, 9, 3]],
    ['| c\n.ascii "\\!"', [33]],
  ])('%j', (source, image) => expect(bytes(source)).toEqual(image))

  test.each([
    ['4 | 1', [5]],
    ['a = 4 b = 1\nc = a | b\nc', [5]],
    ['b = 1\n4 | b', [5]],
    ['.macro PACK(a, b) (a<<4)|b\nPACK(1, 2)', [0x12]],
    ['.macro BOTH(a, b) a|b b|1\nBOTH(1, 2)', [3, 3]],
    ["// | not this\n/*\n| nor this */ '|' | 1", [125]],
  ])('is not taken for %j', (source, image) => expect(bytes(source)).toEqual(image))

  const ownBeta = `| Old opcodes
    .macro BEQ(a, l) (l-.>>2)-1&255 0 a 0x1D<<2
    .macro BR(l) BEQ(31, l)`

  test("is told per file, and its branch opcodes from the program's own BEQ", () => {
    const program = built({ 'main.uasm': `${BETA}// modern\nBR(4) 4|1`, 'beta.uasm': ownBeta })
    expect([...program.image]).toEqual([0, 0, 31, 0x74, 5])
    expect(program.config.branchOpcodes).toBe('classic')
  })

  test('a setting overrides both', () => {
    const dialect = { comments: 'classic', branches: 'classic' }
    const manifest = JSON.stringify({ version: 1, kernel: ['a.uasm'], dialect })
    expect(bytes({ 'timeslice.json': manifest, 'a.uasm': 'BR(4) 4|1' })).toEqual([
      0, 0, 255, 0x77, 4,
    ])
  })

  test('leaves a source map without overlaps when it goes back', () => {
    const { lines } = built('| c\n. = 4\n1 2 3 4\n. = 2\n5 6 7').debug
    expect(lines.map(({ start, end }) => [start, end])).toEqual([
      [2, 5],
      [5, 8],
    ])
  })
})

describe('includes', () => {
  test.each([
    '"/library/beta.uasm"',
    '"/shared/bsim/beta.uasm"',
    '/mit/6.004/bsim/beta.uasm | classic',
    'C:\\6.004\\BETA.ASM',
    '"../beta.uasm"',
  ])('%s reaches the library', (name) => {
    expect(words(`.include ${name}\nWRCHAR()`)).toEqual([2])
  })

  test('looks as written, then beside the includer, in any case and with either ending', () => {
    const files = {
      'main.uasm': '.include "lib/a b.uasm"',
      'lib/a b.uasm': '.include "/shared/Été.uasm"\n.include "../top.uasm"\n.include beta.uasm',
      'lib/été.asm': '1',
      'top.uasm': '2',
      'lib/top.uasm': '99',
      'lib/beta.uasm': '3',
    }
    expect(bytes(files)).toEqual([1, 2, 3])
  })
})
