/** The files of one assembly, each found and parsed once however many passes there are. */
import type { Diagnostic } from '../source/diagnostic'
import { isBuiltInPath } from '../source/files'
import { findInclude } from '../source/includes'
import type { AssemblyRequest } from './contract'
import { parseFile } from './parser'
import type { ParsedFile } from './syntax'

type IncludedFile = (ParsedFile & { warning?: string }) | { problem: string }

export class SourceFiles {
  private readonly parsed = new Map<string, ParsedFile>()
  private readonly included = new Map<string, IncludedFile>()

  constructor(private readonly request: AssemblyRequest) {}

  parse(path: string, text: string): ParsedFile {
    const style = isBuiltInPath(path) ? 'modern' : this.request.comments
    const file = this.parsed.get(path) ?? parseFile(path, text, style)
    this.parsed.set(path, file)
    return file
  }

  include(written: string, includer: string): IncludedFile {
    const key = `${includer}\n${written}`
    let result = this.included.get(key)
    if (!result) {
      const { files, includeFolders } = this.request
      const found = findInclude(
        { name: written, form: 'assembly' },
        includer,
        files,
        includeFolders,
      )
      result =
        'problem' in found
          ? found
          : { ...this.parse(found.path, found.text), warning: found.warning }
      this.included.set(key, result)
    }
    return result
  }

  isClassic(path: string): boolean {
    return this.parsed.get(path)?.style === 'classic'
  }

  syntaxProblems(): Diagnostic[] {
    return [...this.parsed.values()].flatMap((file) => file.diagnostics)
  }

  /** By file, in the order they were read, then by place. */
  sorted(diagnostics: Diagnostic[]): Diagnostic[] {
    const order = new Map([...this.parsed.keys()].map((path, index) => [path, index]))
    const rank = ({ file }: Diagnostic): number => order.get(file) ?? 0
    return diagnostics.sort((a, b) => rank(a) - rank(b) || a.line - b.line || a.column - b.column)
  }
}
