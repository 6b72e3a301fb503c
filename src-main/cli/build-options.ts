/** `-D` and `-I`, which every command that builds takes, as gcc does. */
import { realpathSync, statSync } from 'node:fs'
import { isAbsolute, relative, sep } from 'node:path'
import type { BuildOptions } from '@sim/project/program'
import { InvalidArgumentError, Option } from 'commander'
import { attempt } from '../files/file-errors'

export interface SourceOptions {
  define?: Record<string, string>
  include?: string[]
}

export function defineOption(): Option {
  const about = 'define a macro in C and, if it is a number, a symbol in assembly'
  return new Option('-D, --define <name[=value]>', about).argParser(parseDefine)
}

export function includeOption(): Option {
  return new Option('-I, --include <folder>', 'look for included files there too').argParser(
    (folder, earlier: string[] = []) => [...earlier, folder],
  )
}

function parseDefine(text: string, earlier: SourceOptions['define']): SourceOptions['define'] {
  const [, name, value = '1'] = /^([A-Za-z_]\w*(?:\([^()=]*\))?)(?:=(.*))?$/.exec(text) ?? []
  if (name) return { ...earlier, [name]: value }
  throw new InvalidArgumentError('Give NAME or NAME=VALUE, on one line, as in -D QUANTUM=4.')
}

/** `root` is the project's folder, from which a build names every path. */
export function buildOptionsOf(
  { define, include = [] }: SourceOptions,
  root: string,
): BuildOptions {
  const includeFolders = include.map((folder) => {
    const real = attempt(`read ${folder}`, () => realpathSync(folder))
    if (!statSync(real).isDirectory())
      throw new Error(`-I needs a folder, but ${folder} is a file.`)
    const path = relative(realpathSync(root), real)
    if (isAbsolute(path)) throw new Error(`${folder} must be on the same drive as the program.`)
    return path.replaceAll(sep, '/')
  })
  return { defines: define, includeFolders }
}
