/** The ten labs as version 0.1.0 had them: their folders still open, and their answers keep their marks. */
import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { builtInLab } from '@sim/grader/built-in-labs'
import { subfolder } from '@sim/grader/format/lab-folder'
import { patched } from '@sim/grader/format/proof'
import { gradeLab } from '@sim/grader/grade-lab'
import { markedItemsOf } from '@sim/grader/marked-items'
import { readLab } from '@sim/grader/read-lab'

const zip = unzipSync(readFileSync(new URL('fixtures/labs-v1.zip', import.meta.url)))
const released = Object.fromEntries(
  Object.entries(zip).map(([path, data]) => [path, strFromU8(data)]),
)
const ids = Object.keys(released).flatMap((path) => /^(.+)\/lab\.yaml$/.exec(path)?.[1] ?? [])

const failures = (lab, project) =>
  gradeLab(lab, project).checks.flatMap(({ id, passed, message }) =>
    passed ? [] : `${id}: ${message}`,
  )

test('all ten are kept', () => expect(ids).toHaveLength(10))

describe.each(ids)('%s', (id) => {
  const folder = subfolder(released, id)
  const solution = subfolder(folder, 'solution')
  const { lab: old, diagnostics } = readLab(folder)
  const lab = builtInLab(id)

  test('opens as it was released, and passes its solution', () => {
    expect(diagnostics).toEqual([])
    expect(failures(old, solution)).toEqual([])
  })

  // Saved progress names a step by its place, and a check or a question by its id.
  test('has the same points, and its checks and questions in the same steps', () => {
    const marks = (each) =>
      markedItemsOf(each).flatMap(({ id, points, step }) =>
        step.challenge ? [] : { id, points, step: each.steps.indexOf(step) },
      )
    expect(marks(lab)).toEqual(marks(old))
    const questions = (step) => step.questions.map((question) => question.id)
    old.steps.forEach((step, index) =>
      expect(questions(lab.steps[index])).toEqual(expect.arrayContaining(questions(step))),
    )
  })

  const answers = [
    { name: 'The solution', patch: [] },
    ...parse(folder['proof/proof.yaml']).alternatives,
  ]
  test.each(answers)('$name keeps full marks', ({ patch }) => {
    expect(failures(lab, patched(solution, patch, folder))).toEqual([])
  })
})
