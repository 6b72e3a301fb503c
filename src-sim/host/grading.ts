import { z } from 'zod'
import type { GradeProgress, GradeReport, Lab } from '../grader/contract'
import { gradeLab } from '../grader/grade-lab'
import { prepareMachine } from '../grader/prepared-machine'
import { answerQuestion } from '../grader/questions'
import { readLab } from '../grader/read-lab'
import { measureRow } from '../grader/run-table'
import { studentSchema } from '../grader/student'
import { packSubmission } from '../grader/submission'
import type { FileTexts } from '../source/files'
import { renderDiagnostic } from '../source/render-diagnostic'
import { command } from '../rpc/operation'

const texts = z.record(z.string(), z.string())
/** A lab's files and a student's. */
const work = z.object({ lab: texts, files: texts })

function labOf(files: FileTexts): Lab {
  const { lab, diagnostics } = readLab(files)
  if (lab) return lab
  throw new Error(`This lab cannot be read. ${renderDiagnostic(diagnostics[0])}`)
}

/** Labs and their checks. It runs in a worker of its own, which is ended to cancel a check. */
export const gradingContract = {
  commands: {
    readLab: command(texts, (_: undefined, files) => labOf(files)),
    grade: command(
      work.extend({ checks: z.array(z.string()) }),
      (
        _: undefined,
        { lab, files, checks },
        report: (progress: GradeProgress) => void,
      ): GradeReport => gradeLab(labOf(lab), files, { checks, onProgress: report }),
    ),
    answer: command(
      work.extend({ question: z.string(), prediction: z.string() }),
      (_: undefined, { lab, files, question, prediction }) =>
        answerQuestion(labOf(lab), question, files, prediction),
    ),
    measureRow: command(
      work.extend({ step: z.int().min(0), value: z.int() }),
      (_: undefined, { lab, files, step, value }) => measureRow(labOf(lab), step, files, value),
    ),
    prepareMachine: command(work.extend({ run: z.string() }), (_: undefined, { lab, files, run }) =>
      prepareMachine(labOf(lab), run, files),
    ),
    packSubmission: command(
      z.object({ files: texts, student: studentSchema }),
      (_: undefined, { files, student }) => packSubmission(files, student),
    ),
  },
  views: {},
}

export type GradingContract = typeof gradingContract
