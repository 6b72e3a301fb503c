/** Finds a `switch`'s case: by a jump table where cases are dense, and otherwise by halving. */
import { WORD_BYTES } from '../../isa/architecture'
import type { Switch } from '../tree'
import { KEEPS_MODE } from './calls'
import { keepingMode, type Emitter } from './emitter'
import { evaluate } from './expressions'
import type { Register } from './frame'
import { keptLabel, statement } from './listing'

/** From `low` to `high`, as signed numbers. */
interface Case {
  low: number
  high: number
  label: string
}

const FEWEST_IN_TABLE = 5
const MAX_ENTRIES_PER_CASE = 3
const MAX_TESTED_IN_TURN = 7
const LARGEST_INT = 0x7fffffff

export function dispatch(code: Emitter, { value, cases, otherwise }: Switch, end: string): void {
  const signed = cases.flatMap((each): Case[] => {
    const [low, high, label] = [Number(each.low), Number(each.high), code.labelOf(each.target)]
    if (low > LARGEST_INT || high <= LARGEST_INT) return [{ low: low | 0, high: high | 0, label }]
    return [
      { low, high: LARGEST_INT, label },
      { low: ~LARGEST_INT, high: high | 0, label },
    ]
  })
  const register = evaluate(code, value)
  const search = new CaseSearch(code, register, otherwise ? code.labelOf(otherwise) : end)
  search.among(signed.sort((a, b) => a.low - b.low))
  code.frame.release(register)
}

class CaseSearch {
  constructor(
    private readonly code: Emitter,
    private readonly value: Register,
    private readonly otherwise: string,
  ) {}

  among(cases: Case[]): void {
    const { code } = this
    const span = (cases.at(-1)?.high ?? 0) - (cases.at(0)?.low ?? 0) + 1
    if (cases.length >= FEWEST_IN_TABLE && span <= MAX_ENTRIES_PER_CASE * cases.length) {
      this.table(cases, span)
    } else if (cases.length > MAX_TESTED_IN_TURN) {
      const [middle, upper] = [cases.length >> 1, code.labels()('upper')]
      this.test('CMPLT', cases[middle].low, false, upper)
      this.among(cases.slice(0, middle))
      code.label(upper)
      this.among(cases.slice(middle))
    } else {
      for (const { low, high, label } of cases) {
        if (low < high) this.test('CMPLT', low, true, this.otherwise)
        this.test(low < high ? 'CMPLE' : 'CMPEQ', high, true, label)
      }
      code.branch(this.otherwise)
    }
  }

  private test(name: string, bound: number, when: boolean, label: string): void {
    const { code } = this
    const answer = code.frame.take()
    code.withConstant(name, this.value, bound, answer)
    code.branchIf(answer, when, label)
    code.frame.release(answer)
  }

  private table(cases: Case[], span: number): void {
    const { code, otherwise } = this
    const first = cases[0].low
    const entries = Array<string>(span).fill(otherwise)
    for (const { low, high, label } of cases) entries.fill(label, low - first, high - first + 1)
    const label = code.labels()('table')
    code.pool.push(keptLabel(label))
    for (const [index, entry] of entries.entries()) {
      code.inTables.add(entry)
      const note = index === 0 ? `with ${KEEPS_MODE}` : undefined
      code.pool.push(statement(`LONG(${keepingMode(entry)})`, null, note))
    }
    code.words += span

    this.test('CMPLT', first, true, otherwise)
    this.test('CMPLE', first + span - 1, false, otherwise)
    const target = code.frame.take()
    code.withConstant('MUL', this.value, WORD_BYTES, target)
    code.loadWord(
      { base: target, label, offset: Math.imul(first, -WORD_BYTES), aligned: true },
      target,
    )
    code.jump(target)
    code.frame.release(target)
  }
}
