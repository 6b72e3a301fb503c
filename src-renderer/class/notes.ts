/** A teacher's comments and adjusted marks. They follow a student into a later download. */
import { z } from 'zod'

export const notesSchema = z.record(
  z.string(),
  z.object({
    comment: z.string().optional(),
    mark: z.number().min(0).optional(),
    /** What the checks gave when the mark was set. */
    scoreThen: z.number().optional(),
  }),
)

export type StoredNote = z.infer<typeof notesSchema>[string]
