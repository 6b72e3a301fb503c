/** The small changes that can be made to C or assembly: a constant, an operator, a bound, a statement. */
import type { RawToken } from '../../compiler/preprocessor/lexer'
import { WORD_BYTES } from '../../isa/architecture'

/** Replaces the tokens from `first` to `last`. */
export interface Edit {
  first: RawToken
  last: RawToken
  text: string
}

function bothWays(pairs: string): [string, string][] {
  return pairs.split(',').flatMap((pair): [string, string][] => {
    const [a, b] = pair.trim().split(' ')
    return [
      [a, b],
      [b, a],
    ]
  })
}

const BINARY_OPERATORS = new Map([
  ...bothWays('+ -, * /, & |, << >>, < <=, > >=, == !=, && ||, += -=, &= |='),
  ['%', '/'],
])
const UNARY_OPERATORS = new Map([...bothWays('++ --'), ['!', ''], ['~', '']])
const INSTRUCTIONS = new Map(
  bothWays(
    'ADD SUB, MUL DIV, AND OR, SHL SHR, CMPLT CMPLE, BEQ BNE, BT BF,' +
      'ADDC SUBC, MULC DIVC, ANDC ORC, SHLC SHRC, CMPLTC CMPLEC',
  ).concat([
    ['CMPEQ', 'CMPLE'],
    ['CMPEQC', 'CMPLEC'],
  ]),
)
/** How a named constant is moved after each operator. Swapping `<` with `<=` moves it the other way. */
const BOUND_SHIFTS = new Map(
  Object.entries({ '<': '-', '>=': '-', '<=': '+', '>': '+', '%': '+-', '=': '+-', '==': '+-' }),
)
const NAMED_CONSTANT = /^[A-Z][A-Z\d_]*$/
const HEADED = ['if', 'for', 'while', 'switch']

export function cEdits(tokens: RawToken[]): Edit[] {
  const inPlace = tokens.flatMap((token, index) => {
    const before = tokens[index - 1]
    const shifts = NAMED_CONSTANT.test(token.text) ? BOUND_SHIFTS.get(before?.text) : undefined
    return replacing(token, [
      ...neighbours(token, 1),
      swappedOperator(token, before),
      ...Array.from(shifts ?? '', (sign) => `(${token.text} ${sign} 1)`),
    ])
  })
  return [...inPlace, ...droppedStatements(tokens)]
}

export function assemblyEdits(tokens: RawToken[]): Edit[] {
  let call = ''
  let end = -1
  return tokens.flatMap((token, index) => {
    const before = tokens[index - 1]
    if (index > end && token.kind === 'identifier' && tokens[index + 1].text === '(') {
      end = closing(tokens, index + 1)
      call = token.text
      if (before?.text === 'macro') return []
      const dropped = { first: token, last: tokens[end], text: '' }
      return [dropped, ...replacing(token, [INSTRUCTIONS.get(call)])]
    }
    // Memory and JMP ignore an address's low bits, so what may be one moves by a whole word.
    const value = Number(token.text)
    const isAddress = value % WORD_BYTES === 0 && (value > 0 || /^(LD|ST)$/.test(call))
    return replacing(token, [
      ...neighbours(token, isAddress ? WORD_BYTES : 1),
      swappedOperator(token, before),
    ])
  })
}

function replacing(token: RawToken, texts: (string | undefined)[]): Edit[] {
  return texts.flatMap((text) => (text === undefined ? [] : { first: token, last: token, text }))
}

function neighbours({ kind, text }: RawToken, step: number): string[] {
  const value = kind === 'number' ? Number(text.replace(/[ul]+$/i, '')) : NaN
  const written = (each: number): string =>
    /^0x/i.test(text) ? `0x${each.toString(16).toUpperCase()}` : String(each)
  return [value + step, value - step].filter((each) => each >= 0).map(written)
}

function swappedOperator({ text }: RawToken, before: RawToken | undefined): string | undefined {
  const afterOperand = before && (before.kind !== 'punctuator' || /^[)\]]$/.test(before.text))
  return UNARY_OPERATORS.get(text) ?? (afterOperand ? BINARY_OPERATORS.get(text) : undefined)
}

/** Each simple statement between braces, emptied. */
function droppedStatements(tokens: RawToken[]): Edit[] {
  const edits: Edit[] = []
  let [start, braces] = [0, 0]
  for (let at = 0; at < tokens.length; at++) {
    const { text } = tokens[at]
    if (text === '(') {
      const isHead = HEADED.includes(tokens[at - 1]?.text)
      at = closing(tokens, at)
      if (isHead) start = at + 1
      continue
    }
    if (text === '{') braces++
    if (text === '}') braces--
    if (text === ';' && braces > 0 && start < at)
      edits.push({ first: tokens[start], last: tokens[at], text: ';' })
    const endsLabel = text === ':' && (tokens[start].text === 'case' || at === start + 1)
    if (endsLabel || ['{', '}', ';', 'else', 'do'].includes(text)) start = at + 1
  }
  return edits
}

/** The index of the `)` for the `(` at `open`, or of the last token. */
function closing(tokens: RawToken[], open: number): number {
  let depth = 0
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at].text === '(') depth++
    if (tokens[at].text === ')' && --depth === 0) return at
  }
  return tokens.length - 1
}
