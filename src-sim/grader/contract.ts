/**
 * Labs and their results as the window and the command line see them. All of it survives a
 * structured clone.
 *
 * - read-lab.ts: `readLab(files)`; built-in-labs.ts: `builtInLabs()`
 * - grade-lab.ts: `gradeLab(lab, files, options)`
 * - questions.ts: `answerQuestion(lab, id, files, prediction)`
 * - run-table.ts: `measureRow(lab, step, files, value)`
 * - prepared-machine.ts: `prepareMachine(lab, runName, files)`
 * - links.ts: `parseLabLink(href)`, `lineOfAnchor(text, anchor)`
 * - submission.ts: `packSubmission(files)`
 */
import type { Diagnostic } from '../source/diagnostic'
import type { FileTexts } from '../source/files'
import type { StepSettings } from './lab/lab-schema'
import type { RunSettings } from './format/run-schema'
import type { RunMoment } from './running/trial'

export interface Lab {
  id: string
  title: string
  /** Its place in a course, if it is part of one. */
  order?: number
  /** One or two plain sentences. */
  goal: string
  minutes: number
  steps: LabStep[]
  /** Markdown, to show once every check passes. */
  closing: string
  /** SVG text, by the path that the Markdown uses, such as `figures/stub.svg`. */
  figures: FileTexts
  /** The project that a student starts from. Its timeslice.json names this lab. */
  starter: FileTexts
  /** The starter's files to open first. */
  open: string[]
  runs: RunSettings[]
  /** The lab's folder without `solution/` and `proof/`: `readLab(lab.files)` gives this lab. */
  files: FileTexts
}

/** As in lab.yaml, with the Markdown itself in `text`. */
export type LabStep = StepSettings

/** Diagnostics are relative to the lab's folder. There is no lab when there is one of them. */
export interface LabReading {
  lab?: Lab
  diagnostics: Diagnostic[]
}

export type { RunMoment }

export interface CheckResult {
  id: string
  title: string
  passed: boolean
  /** Students' copies of the lab do not have this check. */
  hidden?: true
  /** All of the check's points, or none. */
  score: number
  maxScore: number
  /** What happened, where, and what to look at. Plain text, with names in `backticks`. */
  message: string
  /** For a failed check whose kernel built. */
  counterexample?: RunMoment
}

/** For a person to mark. Its points are in no score. */
export interface WrittenAnswer {
  id: string
  /** Markdown. */
  ask: string
  points?: number
  /** Plain text, empty when there is none. */
  answer: string
}

export interface GradeReport {
  lab: string
  score: number
  maxScore: number
  /** All that makes up `score`: checks, hidden checks and marked predictions. */
  checks: CheckResult[]
  challengeScore: number
  challengeMaxScore: number
  challenges: CheckResult[]
  written: WrittenAnswer[]
  /** The errors that kept the kernel from building for one of `checks`, if any did. */
  diagnostics: Diagnostic[]
}

export interface GradeProgress {
  /** Runs finished, out of `total`. */
  done: number
  total: number
  /** The title of the check now being made. */
  check: string
}

export interface GradeOptions {
  /** Only the checks with these ids, in this order. */
  checks?: readonly string[]
  /** Leave out whatever comes after the first failure. */
  stopAtFailure?: boolean
  onProgress?: (progress: GradeProgress) => void
}

export type QuestionResult =
  | {
      answered: true
      correct: boolean
      /** What the emulator showed: a number, a name, or the label of a choice. */
      actual: string
      /** Markdown. */
      explanation: string
      /** Where to see it for oneself. */
      moment: RunMoment
    }
  /** The prediction is not a number, the project does not build, or the moment never comes. */
  | { answered: false; message: string }

/** One run in a step's table. */
export interface TableRow {
  /** Of the constant that is varied. */
  value: number
  /** One for each column. The text has the unit. */
  cells: { value: number; text: string }[]
}
