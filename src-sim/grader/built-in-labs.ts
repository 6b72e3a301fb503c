import type { Lab } from './contract'
import { LAB_FILE, subfolder } from './format/lab-folder'
import { readLab } from './read-lab'

const FOLDER = '../../labs'
// Solutions and proofs are left out here, and so out of everything that is built.
const bundled = import.meta.glob<string>(
  [
    '../../labs/*/**/*.{yaml,md,svg,json,uasm,c,h}',
    '!../../labs/{library,examples}/**',
    '!../../labs/*/{solution,proof}/**',
  ],
  { query: '?raw', import: 'default', eager: true },
)

let course: Lab[] | undefined

/** The course, embedded when Timeslice is built, in its order. */
export function builtInLabs(): Lab[] {
  course ??= Object.keys(bundled)
    .filter((path) => path.endsWith(`/${LAB_FILE}`))
    .flatMap((path) => builtInLab(path.split('/').at(-2) ?? '') ?? [])
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
  return course
}

const labsRead = new Map<string, Lab>()

/** One lab, without the cost of reading the others. */
export function builtInLab(id: string): Lab | undefined {
  const lab = labsRead.get(id) ?? readLab(subfolder(bundled, `${FOLDER}/${id}`)).lab
  if (lab) labsRead.set(id, lab)
  return lab
}
