import { join } from 'node:path'
import type { Command } from 'commander'
import { writeAtomically } from '../files/atomic-write'
import { isSameFile } from '../files/same-file'
import { buildOptionsOf, defineOption, includeOption, type SourceOptions } from './build-options'
import { buildPlace, placeOf } from './build-path'
import { EXIT_BAD_INPUT } from './exit-status'

export function addAsmCommand(program: Command): void {
  program
    .command('asm')
    .description('build a source file or a project into a memory image')
    .argument('<path>', 'a .uasm, .asm or .c file, or a project folder')
    .requiredOption('-o, --output <image.bin>', 'where to write the little-endian bytes')
    .addOption(defineOption())
    .addOption(includeOption())
    .action((path: string, { output, ...options }: SourceOptions & { output: string }) => {
      const place = placeOf(path)
      const built = buildPlace(place, buildOptionsOf(options, place.root))
      if (!built) return void (process.exitCode = EXIT_BAD_INPUT)
      refuseToOverwrite(output, place.root, Object.keys(built.debug.sources))
      writeAtomically(output, built.image)
    })
}

/** A slip such as `-o main.uasm` must not cost the source. */
export function refuseToOverwrite(output: string, root: string, sources: string[]): void {
  if (sources.some((source) => isSameFile(join(root, source), output))) {
    throw new Error(`${output} is one of the program's sources. Choose another name.`)
  }
}
