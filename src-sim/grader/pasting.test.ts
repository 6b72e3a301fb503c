/** A challenge's answer is nowhere that a student can read. */
import { expect, test } from 'vitest'
import { isAssemblyPath, isCPath } from '../source/source-names'
import { builtInLabs } from './built-in-labs'
import { gradeLab } from './grade-lab'
import { checksDue } from './marked-items'
import { shippedFiles, solutionOf } from './testing/course'

const challenges = builtInLabs().flatMap((lab) =>
  lab.steps.flatMap(({ challenge, files }) =>
    challenge ? files.map((file) => ({ id: lab.id, lab, file })) : [],
  ),
)

test.each(challenges)('$id: no shipped file earns a point as $file', ({ lab, file }) => {
  const solution = solutionOf(lab.id)
  const checks = checksDue(lab, [file])
  const pointsWith = (text) => {
    const grade = (options) => gradeLab(lab, { ...solution, [file]: text }, { checks, ...options })
    // Most files do not build there, and one try shows that.
    const [first] = grade({ stopAtFailure: true }).challenges
    return first.message.startsWith('The project does not build') ? 0 : grade().challengeScore
  }
  expect(pointsWith(solution[file])).toBeGreaterThan(0)

  // A comment makes the starter count as attempted, so that it is really run.
  const pasted = Object.entries(shippedFiles).filter(([path]) =>
    isCPath(file) ? isCPath(path) : isAssemblyPath(path),
  )
  expect(pasted.length).toBeGreaterThan(30)
  expect(
    pasted.filter(([, text]) => pointsWith(`${text}\n// Mine.\n`) > 0).map(([path]) => path),
  ).toEqual([])
})
