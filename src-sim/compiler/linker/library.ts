/** The C library's definitions. Its files are read when first needed, and then kept. */
import { filesInMemory, folderOf, LIBRARY_PREFIX } from '../../source/files'
import { libraryTexts } from '../../source/library'
import type { CompileRequest } from '../contract'
import { readFile } from '../parser/translation-unit'
import type { FormatOption, Global, TranslationUnit } from '../tree'

type Mode = CompileRequest['mode']

const files = filesInMemory(libraryTexts)
const paths = Object.keys(libraryTexts).filter(
  (path) => folderOf(path) === `${LIBRARY_PREFIX}libc` && path.endsWith('.c'),
)
/** At the start of a line: the name of a function or variable that other files can use. */
const EXTERNAL = /^(?!static|extern|typedef)\w[\w *]*?(\w+)(?:[([;]| =)/gm
const homes = new Map(
  paths.flatMap((path) =>
    Array.from(libraryTexts[path].matchAll(EXTERNAL), ([, name]) => [name, path] as const),
  ),
)
const parsed = new Map<string, TranslationUnit>()

export function modeMacro(mode: Mode): Record<string, string> {
  return { [mode === 'user' ? '__USER__' : '__KERNEL__']: '1' }
}

export function libraryNames(): Iterable<string> {
  return homes.keys()
}

export function libraryDefinition(
  name: string,
  mode: Mode,
  options: FormatOption[] = [],
): [Global, TranslationUnit] | undefined {
  const file = homes.get(name)
  if (!file) return undefined
  const defines = { ...modeMacro(mode), ...Object.fromEntries(options.map((each) => [each, '1'])) }
  const key = [file, ...Object.keys(defines).sort()].join(' ')
  const unit = parsed.get(key) ?? readFile({ file, files, defines })
  parsed.set(key, unit)
  const global = unit.globals.find(
    (each) => each.name === name && each.linkage === 'external' && each.state !== 'declared',
  )
  return global && [global, unit]
}
