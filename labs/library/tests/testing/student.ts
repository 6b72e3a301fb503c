/** A student part of the way through a lab. */
import { builtInLab } from '@sim/grader/built-in-labs'
import type { Patch } from '@sim/grader/format/proof'
import { prepareMachine } from '@sim/grader/prepared-machine'
import { answerQuestion } from '@sim/grader/questions'
import { failuresOf, replayed, solutionOf } from '@sim/grader/testing/course'
import type { FileTexts } from '@sim/source/files'
import { System } from './system'
import type { ObservedMachine } from '@sim/processes/observed-machine'

export const untouched = (file: string): Patch[number] => ({ file, from: `starter/${file}` })

export const edit = (file: string, find: string, replace = ''): Patch[number] => ({
  file,
  find,
  replace,
})

export class Student {
  private readonly project: FileTexts

  /** Their project is the lab's solution with these edits. */
  constructor(
    private readonly id: string,
    ...patch: Patch
  ) {
    this.project = solutionOf(id, ...patch)
  }

  /** Presses Run. */
  start(): System {
    return System.of(this.project)
  }

  /** Presses Check, and gives the ids of those among `checks` that fail. */
  failing(...checks: string[]): string[] {
    return Object.keys(failuresOf(this.id, this.project, checks))
  }

  /** What the emulator answers to a question. */
  answer(question: string): string {
    const result = answerQuestion(builtInLab(this.id)!, question, this.project, '0')
    return result.answered ? result.actual : result.message
  }

  /** Follows a `machine:` link. */
  open(run: string): ObservedMachine {
    return replayed(prepareMachine(builtInLab(this.id)!, run, this.project))
  }
}
