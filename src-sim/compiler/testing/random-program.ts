/**
 * Seeded C programs that have no undefined behaviour, and mean the same with 64-bit pointers.
 * `unsigned checksum(void)` runs one and sums up all that it computed.
 */
import { Dice } from '../../translator/testing/dice'
import {
  INTEGER_TYPES,
  randomConstant,
  randomExpression,
  randomFloating,
  WIDE_INTEGER_TYPES,
  type Vocabulary,
} from './random-expressions'

/** An integer that can be assigned. Its text holds no side effect. */
interface Cell {
  text: () => string
  /** Whether `++` could overflow it. */
  isInt: boolean
}

interface Shape {
  name: string
  /** From the struct to each of its integers, such as `.inner.m2[1]`. */
  paths: { path: string; isInt: boolean }[]
}

const ARRAY_LENGTH = 4
const FUNCTIONS = 5

const FLOATING_PRELUDE = `static double x = 1.5; static float y = -0.3;
static long long bits(double d) { return d != d ? 1 : (union { double d; long long n; }){d}.n; }`

/** A `wide` one also has `long long`, floating point and variable-length arrays. */
export function randomProgram(seed: number, wide = false): string {
  return new ProgramWriter(new Dice(seed), wide).program()
}

class ProgramWriter {
  private readonly lines = [
    'static unsigned sum;',
    'static void note(unsigned value) { sum = sum * 31 + value; }',
  ]
  private readonly shapes: Shape[] = []
  private readonly calls: Vocabulary['calls'] = []
  private readable: Cell[] = []
  private writable: Cell[] = []
  private structs: { name: string; shape: Shape }[] = []
  private names = 0

  private readonly types: string[]

  constructor(
    private readonly dice: Dice,
    private readonly wide: boolean,
  ) {
    this.types = wide ? WIDE_INTEGER_TYPES : INTEGER_TYPES
    if (wide)
      this.lines.push(FLOATING_PRELUDE, '#define note(n) (note(n), note((long long)(n) >> 32))')
  }

  program(): string {
    for (let count = 0; count < 3; count++) this.defineShape()
    for (let count = 0; count < 6; count++)
      this.declare('static ', () => randomConstant(this.dice, this.wide))
    // This puts a variable out of a literal's reach.
    if (this.dice.oneIn(4)) {
      this.lines.push('static int wide[9000], wider[9001];')
      this.addCell(() => 'wider[9000]', true)
    }
    for (let count = 0; count < FUNCTIONS; count++) this.defineFunction()
    this.lines.push('unsigned checksum(void) {')
    this.block(3, 14)
    for (const { text } of this.readable) this.lines.push(`note(${text()});`)
    return [...this.lines, 'return sum;', '}', ''].join('\n')
  }

  private name(prefix: string): string {
    return prefix + this.names++
  }

  private expression(depth = this.dice.below(4)): string {
    return randomExpression(this.dice, this.vocabulary(), depth)
  }

  private vocabulary(): Vocabulary {
    return { readable: this.readable.map(({ text }) => text), calls: this.calls, wide: this.wide }
  }

  private addCell(text: () => string, isInt: boolean): void {
    this.readable.push({ text, isInt })
    this.writable.push({ text, isInt })
  }

  private defineShape(): void {
    const { dice } = this
    const shape: Shape = { name: `struct ${this.name('S')}`, paths: [] }
    const types = dice.pick([
      this.types,
      ['signed char', 'unsigned char'],
      ['short', 'unsigned char'],
    ])
    const members = Array.from({ length: 1 + dice.below(5) }, () => {
      const [name, type, form] = [this.name('m'), dice.pick(types), dice.below(5)]
      const isInt = type === 'int'
      if (form === 0 && this.shapes.length > 0) {
        const inner = dice.pick(this.shapes)
        shape.paths.push(...inner.paths.map((each) => ({ ...each, path: `.${name}${each.path}` })))
        return `${inner.name} ${name};`
      }
      const length = dice.pick([1, 3, 5, 37])
      shape.paths.push({ path: form === 1 ? `.${name}[${length - 1}]` : `.${name}`, isInt })
      if (form === 1) return `${type} ${name}[${length}];`
      const bits =
        type === '_Bool' ? 1 : type.endsWith('char') ? 8 : type.endsWith('short') ? 16 : 32
      // gcc computes with a bit-field of 33 to 63 bits in a type of just that width.
      return form === 2 ? `${type} ${name} : ${1 + dice.below(bits)};` : `${type} ${name};`
    })
    this.lines.push(`${shape.name} { ${members.join(' ')} };`)
    this.shapes.push(shape)
  }

  private structValue({ paths }: Shape, value: () => string): string {
    const chosen = paths.filter((_, index) => index === 0 || this.dice.oneIn(2))
    return `{${chosen.map(({ path }) => `${path} = ${value()}`).join(', ')}}`
  }

  private addStruct(name: string, shape: Shape): void {
    this.structs.push({ name, shape })
    for (const { path, isInt } of shape.paths) this.addCell(() => name + path, isInt)
  }

  private declare(storage: string, value: () => string): void {
    const { dice, lines } = this
    const [name, type, shape] = [this.name('v'), dice.pick(this.types), dice.pick(this.shapes)]
    const earlier = [...this.readable]
    const index = (mask: number): string =>
      `${earlier.length > 0 ? dice.pick(earlier).text() : 1} & ${mask}`
    const form = dice.below(6)
    if (form === 0) {
      lines.push(
        `${storage}${type} ${name}[${ARRAY_LENGTH}] = {${value()}, ${value()}, ${value()}};`,
      )
      lines.push(`${storage}${type} *${name}p = ${name} + 1;`)
      this.addCell(() => `${name}[${index(ARRAY_LENGTH - 1)}]`, type === 'int')
      this.addCell(() => `${name}p[${dice.pick(['-1', '2', index(1)])}]`, type === 'int')
    } else if (form === 1) {
      lines.push(
        `${storage}${shape.name} ${name}[2] = {${this.structValue(shape, value)}, ${this.structValue(shape, value)}};`,
      )
      lines.push(`${storage}${shape.name} *${name}p = &${name}[1];`)
      this.addStruct(dice.pick([`${name}[${index(1)}]`, `${name}[1]`]), shape)
      this.addStruct(`(*${name}p)`, shape)
    } else if (form === 2 && this.wide && !storage) {
      lines.push(`${type} ${name}[2][2 + (${value()} & 3)];`)
      lines.push(
        `for (int k = 0; k < sizeof ${name}[0] / sizeof **${name}; k++) ${name}[0][k] = ${name}[1][k] = ${value()};`,
      )
      this.addCell(() => `${name}[${index(1)}][${index(1)}]`, type === 'int')
    } else {
      lines.push(`${storage}${type} ${name} = ${value()};`)
      this.addCell(() => name, type === 'int')
    }
  }

  /** What `write` declares is forgotten after it. */
  private scoped(write: () => void): void {
    const outer = {
      readable: [...this.readable],
      writable: [...this.writable],
      structs: [...this.structs],
    }
    write()
    Object.assign(this, outer)
  }

  /** It changes only its own variables, so its calls can be made in any order. */
  private defineFunction(): void {
    const { dice, lines } = this
    const [name, shape] = [this.name('f'), dice.pick(this.shapes)]
    const [first, second, returnsStruct] = [
      dice.pick(this.types),
      dice.pick(this.types),
      dice.oneIn(3),
    ]
    const returns = returnsStruct ? shape.name : dice.pick(this.types)
    // Only the first two can be called from the rest, which keeps the run short.
    const later = this.calls.splice(2)
    this.scoped(() => {
      ;[this.writable, this.structs] = [[], []]
      lines.push(`static ${returns} ${name}(${first} a, ${shape.name} s, ${second} b) {`)
      this.addCell(() => 'a', first === 'int')
      this.addCell(() => 'b', second === 'int')
      this.addStruct('s', shape)
      if (this.wide) lines.push('double x = a; float y = b;')
      this.block(1, 3)
      lines.push(`return ${returnsStruct ? 's' : this.expression()};`, '}')
      lines.push(`static ${returns} (*${name}p)(${first}, ${shape.name}, ${second}) = ${name};`)
    })
    this.calls.push(...later, (argument) => {
      const struct = `(${shape.name})${this.structValue(shape, () => randomConstant(dice))}`
      const call = `${name}${dice.pick(['', 'p'])}(${argument()}, ${struct}, ${argument()})`
      return returnsStruct ? call + dice.pick(shape.paths).path : call
    })
  }

  private block(depth: number, length = 1 + this.dice.below(3)): void {
    const notes = this.lines.includes('unsigned checksum(void) {')
    this.lines.push('{')
    this.scoped(() => {
      const known = this.readable.length
      for (let count = 0; count < length; count++) {
        if (this.dice.oneIn(4)) this.declare('', () => this.expression(1))
        else if (depth > 0 && this.dice.oneIn(3)) this.control(depth - 1)
        else this.change()
      }
      for (const { text } of notes ? this.readable.slice(known) : [])
        this.lines.push(`note(${text()});`)
    })
    this.lines.push('}')
  }

  private change(): void {
    const { dice, lines } = this
    if (this.wide && dice.oneIn(5)) {
      const value = randomFloating(dice, this.vocabulary(), dice.below(4))
      lines.push(
        `${dice.pick(['x', 'y'])}${dice.pick([...['', '+', '-', '*', '/'].map((each) => ` ${each}= ${value}`), '++'])};`,
      )
      return
    }
    const cell = dice.pick(this.writable)
    const [target, value] = [cell.text(), this.expression()]
    const struct = dice.pick(this.structs.length > 0 ? this.structs : [undefined])
    const source = dice.pick(this.structs.filter(({ shape }) => shape === struct?.shape))
    const step = dice.pick(['++', '--'])
    const change = dice.pick([
      `${target} = ${value}`,
      `${target} ${dice.pick(['+', '-', '*'])}= (unsigned)${value}`,
      `${target} ${dice.pick(['&', '|', '^'])}= ${value}`,
      `${target} ${dice.pick(['/', '%'])}= (${value} | 2) & ~1`,
      `${target} >>= ${value} & 31`,
      cell.isInt ? `${target} = ${value}` : dice.pick([`${target}${step}`, `${step}${target}`]),
    ])
    if (struct && dice.oneIn(8)) lines.push(`${struct.name} = ${source.name};`)
    else if (dice.oneIn(2)) lines.push(`${change};`)
    else {
      const name = this.name('v')
      lines.push(`int ${name} = (${change});`)
      this.addCell(() => name, true)
    }
  }

  private control(depth: number): void {
    const { dice, lines } = this
    const name = this.name('i')
    const form = dice.below(4)
    if (form === 0) {
      lines.push(`if (${this.expression()})`)
      this.block(depth)
      lines.push(dice.pick(['else', `else if (${this.expression()})`]))
      this.block(depth)
    } else if (form === 1) {
      lines.push(`for (int ${name} = 0; ${name} < 3; ${name}++) {`)
      this.scoped(() => {
        this.readable.push({ text: () => name, isInt: true })
        lines.push(`if (${this.expression()}) ${dice.pick(['break', 'continue'])};`)
        this.block(depth)
      })
      lines.push('}')
    } else if (form === 2) {
      const [stride, first] = [dice.pick([1, 1, 2, 1000]), dice.pick([0, -3, 70000])]
      lines.push(`switch ((${this.expression()} & 15) * ${stride} + ${first}) {`)
      for (let index = dice.below(3); index < 14; index += 1 + dice.below(dice.pick([1, 4]))) {
        lines.push(index === 5 ? 'default:' : `case ${index * stride + first}:`)
        this.block(0, 1)
        if (dice.below(3) > 0) lines.push('break;')
      }
      lines.push('}')
    } else {
      lines.push(`if (${this.expression()}) goto ${name};`)
      this.block(depth)
      lines.push(`${name}:;`)
    }
  }
}
