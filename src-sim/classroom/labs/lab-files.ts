/** Which files of a folder or a zip make up a lab. */
import { isUnder, PROOF, SOLUTION } from '../../grader/format/lab-folder'
import { sum } from '../../source/sum'

export const MAX_LAB_BYTES = 64 << 20

const LAB_TEXT = /\.(uasm|asm|c|h|md|txt|svg|json|ya?ml)$/i

export function isLabText(path: string): boolean {
  return LAB_TEXT.test(path)
}

/** The solution and the proof, which only `lab verify` reads. */
export function isTeachersOnly(path: string): boolean {
  return [SOLUTION, PROOF].some((folder) => isUnder(folder, path.toLowerCase()))
}

/** Call it before reading the files. */
export function checkLabSize(name: string, sizes: number[]): void {
  if (sum(sizes) > MAX_LAB_BYTES)
    throw new Error(`The files of the lab ${name} add up to more than ${MAX_LAB_BYTES >> 20} MB.`)
}
