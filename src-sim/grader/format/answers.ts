/** A student's marked predictions and written answers. They lie in the project, and travel with it. */
import { z } from 'zod'
import type { FileTexts } from '../../source/files'
import { fileIn } from './lab-folder'

export const ANSWERS_FILE = 'answers.json'
export const MAX_ANSWER_LENGTH = 20_000

const answersSchema = z.object({
  version: z.literal(1),
  answers: z.record(z.string(), z.union([z.string(), z.number().transform(String)])),
})

/** By the question's id. Throws an Error when the file is there and cannot be read. */
export function readAnswers(project: FileTexts): Map<string, string> {
  const text = fileIn(project, ANSWERS_FILE)
  if (text === undefined) return new Map()
  try {
    const entries = Object.entries(answersSchema.parse(JSON.parse(text)).answers)
    return new Map(entries.map(([id, answer]) => [id, answer.slice(0, MAX_ANSWER_LENGTH)]))
  } catch (error) {
    const shape = '{ "version": 1, "answers": { "ID": "text" } }'
    throw new Error(`${ANSWERS_FILE} cannot be read. It must be like ${shape}.`, { cause: error })
  }
}

/** The text of the answers' file once this answer is in it. */
export function withAnswer(project: FileTexts, id: string, answer: string): string {
  const answers = Object.fromEntries(readAnswers(project).set(id, answer))
  return `${JSON.stringify({ version: 1, answers }, null, 2)}\n`
}
