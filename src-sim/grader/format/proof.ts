/** proof/proof.yaml: other solutions and typical mistakes, as patches to the solution. */
import { z } from 'zod'
import type { FileTexts } from '../../source/files'
import { counted } from '../../source/format'
import { idField, textField } from './fields'
import { fileIn, PROOF } from './lab-folder'

export const PROOF_FILE = `${PROOF}/proof.yaml`

const editSchema = z
  .strictObject({
    file: textField,
    find: z.string().min(1).optional(),
    replace: z.string().optional(),
    from: textField.optional(),
  })
  .refine(
    ({ find, replace, from }) =>
      (from === undefined) === (find !== undefined) &&
      (find === undefined) === (replace === undefined),
    { error: "Give either 'find' and 'replace', or 'from'" },
  )

const alternativeSchema = z.strictObject({ name: textField, patch: z.array(editSchema).min(1) })

/** Why a mutant that passes every check is as right as the solution. */
const excuseSchema = z.strictObject({
  file: textField,
  line: textField,
  /** Without it, any change to the line is excused. */
  becomes: z
    .preprocess((text) => (typeof text === 'string' ? [text] : text), z.array(z.string()))
    .optional(),
  because: textField,
})

export const proofSchema = z.strictObject({
  alternatives: z.array(alternativeSchema).default([]),
  mistakes: z.array(alternativeSchema.extend({ check: idField, message: textField })).default([]),
  equivalent: z.array(excuseSchema).default([]),
})

export type Proof = z.infer<typeof proofSchema>
export type Excuse = z.infer<typeof excuseSchema>
export type Patch = z.infer<typeof editSchema>[]

/** Throws an Error that says which edit does not apply. */
export function patched(project: FileTexts, patch: Patch, labFolder: FileTexts): FileTexts {
  const files = new Map(Object.entries(project))
  for (const { file, find = '', replace = '', from } of patch) {
    const text = from === undefined ? files.get(file) : fileIn(labFolder, from)
    if (text === undefined) throw new Error(`There is no file '${from ?? file}'.`)
    const pieces = from === undefined ? text.replace(/\r\n?/g, '\n').split(find) : [text]
    if (from === undefined && pieces.length !== 2)
      throw new Error(
        `${JSON.stringify(find)} occurs ${counted(pieces.length - 1, 'time')} in ${file}, and must occur once.`,
      )
    files.set(file, pieces.join(replace))
  }
  return Object.fromEntries(files)
}

/** Whether the pattern's pieces, between its asterisks, occur in the message in order. */
export function messageFits(message: string, pattern: string): boolean {
  let from = 0
  for (const piece of pattern.split('*').map((text) => text.trim())) {
    const found = message.indexOf(piece, from)
    if (found < 0) return false
    from = found + piece.length
  }
  return true
}
