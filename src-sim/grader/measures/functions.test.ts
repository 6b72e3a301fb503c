/** An expression from a stranger gives a value or a reason, and nothing else. */
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Budget } from '../../conditions/budget'
import { compileCondition, QUANTIFIERS } from '../../conditions/compile'
import { evidenceFor } from '../../conditions/evidence'
import { formatResult } from '../../conditions/template'
import { TrialCache } from '../running/trial-cache'
import { readSmallLab, smallLabYaml, timesharing } from '../testing/small-lab'
import { RUN_FUNCTIONS, runScope, runState, whyNotEvaluated } from './functions'

const LEAVES =
  '0 1 -1 63 0.5 1e300 (0.0/0) 0xFFFFFFFF p R0 SP ProcTable Cur UserMState Scheduler "timer" "a+"'
const { expression } = fc.letrec((tie) => {
  const part = tie('expression')
  const written = (format, ...parts) => fc.tuple(...parts).map((values) => format(...values))
  const functions = fc.constantFrom(...RUN_FUNCTIONS.keys(), 'in')
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES.split(' ')),
      written((name, values) => `${name}(${values})`, functions, fc.array(part, { maxLength: 3 })),
      written((name, value) => `${name}(${value})`, functions, part),
      written((name, body) => `${name}(p, ${body})`, fc.constantFrom(...QUANTIFIERS), part),
      written(
        (a, operator, b) => `(${a} ${operator} ${b})`,
        part,
        fc.constantFrom(...'+ / % << == && ||'.split(' ')),
        part,
      ),
      written((operator, a) => `${operator} ${a}`, fc.constantFrom('*', '&', '~', '(char)'), part),
      written((a, index) => `${a}[${index}].state`, part, part),
    ),
  }
})

test('no expression throws anything but its reason', () => {
  const project = timesharing(['int main(void) { for (;;); }'])
  const { lab } = readSmallLab(project, smallLabYaml('- { kind: resumes }', { ticks: 3 }))
  const trial = new TrialCache(lab!, project).trial('run').trial!
  const recording = trial.recording({ mustFinish: true })
  let values = 0
  const property = fc.property(expression, (source) => {
    try {
      const condition = compileCondition(source, { functions: RUN_FUNCTIONS })
      const scope = runScope(runState(trial, recording, new Budget())).binding('p', 0)
      formatResult(scope.result(condition.tree))
      evidenceFor(condition, scope)
      values++
    } catch (error) {
      whyNotEvaluated(error)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 5000 })
  expect(values).toBeGreaterThan(1000)
})
