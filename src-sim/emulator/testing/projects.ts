import type { FileTexts } from '../../source/files'
import shapes from './shapes.c?raw'
import typewriter from './typewriter.uasm?raw'

export const TYPEWRITER: FileTexts = { 'typewriter.uasm': typewriter }
export const SHAPES: FileTexts = { 'shapes.c': shapes }

const exampleFiles = import.meta.glob<string>('../../../labs/examples/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** Its timeslice.json comes first. */
export function example(id: string): FileTexts {
  const folder = `../../../labs/examples/${id}/`
  const files = Object.entries(exampleFiles)
    .filter(([path]) => path.startsWith(folder) && !path.endsWith('.md'))
    .map(([path, text]) => [path.slice(folder.length), text] as const)
  return { 'timeslice.json': '', ...Object.fromEntries(files) }
}
