/** Text to statements. A line with a syntax error is reported and skipped, and parsing goes on. */
import { BoundedCache } from '../source/bounded-cache'
import type { Diagnostic, SourceLocation } from '../source/diagnostic'
import { detectCommentStyle } from './comment-style'
import { DirectiveParser } from './directive-parser'
import { ExpressionParser } from './expression-parser'
import { MAX_DIAGNOSTICS, MAX_MACRO_DEPTH } from './limits'
import { Scanner, SyntaxProblem } from './scanner'
import type { CommentStyle, Macro, ParsedFile, Statement } from './syntax'

const CACHED_CHARACTERS = 1 << 20
const recent = new BoundedCache<{ text: string; file: ParsedFile }>(CACHED_CHARACTERS)

/** The result is shared between builds, and must not be changed. */
export function parseFile(path: string, text: string, style?: CommentStyle): ParsedFile {
  if (text.length > CACHED_CHARACTERS)
    return streamed(path, text, style ?? detectCommentStyle(text))
  const key = `${style} ${text.length} ${path}`
  const known = recent.get(key)
  if (known?.text === text) return known.file
  const parser = new Parser(path, text, style ?? detectCommentStyle(text))
  const statements = [...parser.statements('file')]
  const file = {
    path,
    style: parser.style,
    statements,
    diagnostics: parser.problems(),
    stepsToRead: 0,
  }
  recent.set(key, { text, file }, key.length + text.length)
  return file
}

/** A large file's statements would fill memory, so each walk through them parses it again. */
function streamed(path: string, text: string, style: CommentStyle): ParsedFile {
  let latest: Parser | undefined
  return {
    path,
    style,
    statements: {
      [Symbol.iterator]: () => (latest = new Parser(path, text, style)).statements('file'),
    },
    get diagnostics(): Diagnostic[] {
      return latest?.problems() ?? []
    },
    stepsToRead: text.length,
  }
}

/** What ends a run of statements. */
type Closer = 'file' | 'line' | 'brace'

class Parser {
  private readonly scanner: Scanner
  private readonly expressions: ExpressionParser
  private readonly directives: DirectiveParser
  private readonly diagnostics: Diagnostic[] = []
  private macroDepth = 0

  constructor(
    path: string,
    text: string,
    readonly style: CommentStyle,
  ) {
    this.scanner = new Scanner(path, text, style)
    this.expressions = new ExpressionParser(this.scanner)
    this.directives = new DirectiveParser(this.scanner, this.expressions)
  }

  /** Those of the statements that have been read. */
  problems(): Diagnostic[] {
    return [...this.diagnostics, ...this.scanner.warnings]
  }

  /** file = statement* */
  *statements(closer: Closer): Generator<Statement> {
    const { scanner } = this
    const statements: Statement[] = []
    while (scanner.kind !== 'end' && this.diagnostics.length <= MAX_DIAGNOSTICS) {
      if (closer === 'brace' ? scanner.is('}') : closer === 'line' && scanner.atLineEnd) break
      if (scanner.kind === 'newline' || (scanner.style === 'classic' && scanner.is(','))) {
        scanner.next()
        continue
      }
      try {
        this.statement(statements)
      } catch (problem) {
        if (!(problem instanceof SyntaxProblem)) throw problem
        this.report(problem.message, problem.at)
        scanner.parentheses = 0
        while (!scanner.atLineEnd && !(closer === 'brace' && scanner.is('}'))) scanner.next()
      }
      const statement = statements.pop()
      if (statement) yield statement
    }
  }

  /** statement = name ':' | name '=' expression | directive | name list | expression */
  private statement(into: Statement[]): void {
    const { scanner, expressions } = this
    const { at, text: name } = scanner
    if (scanner.kind !== 'name') {
      if (scanner.kind !== 'number' && !['(', '-', '~', '+'].some((mark) => scanner.is(mark))) {
        throw scanner.expected('an instruction, a label or a directive')
      }
      into.push({ kind: 'byte', value: expressions.expression(), at: scanner.since(at) })
      return
    }
    scanner.next()
    if (name !== '.' && scanner.accept(':')) into.push({ kind: 'label', name, at })
    else if (scanner.accept('=')) this.assignment(name, at, into)
    else if (name === '.macro') into.push(this.macro())
    else if (name[0] === '.' && name !== '.') into.push(this.directives.directive(name, at))
    else if (scanner.is('(') && name !== '.' && !expressions.parameters.has(name)) {
      const operands = expressions.list(() => expressions.expression())
      into.push({ kind: 'call', name, operands, at: scanner.since(at) })
    } else {
      const value = expressions.continuing(expressions.reference({ kind: 'name', name, at }))
      into.push({ kind: 'byte', value, at: scanner.since(at) })
    }
  }

  private assignment(name: string, at: SourceLocation, into: Statement[]): void {
    if (name === '.') {
      const value = this.expressions.expression()
      into.push({ kind: 'origin', value, at: this.scanner.since(at) })
      return
    }
    const statement: Statement = { kind: 'assign', name, value: { kind: 'invalid' }, at }
    into.push(statement)
    statement.value = this.expressions.expression()
  }

  /** macro = '.macro' name list? ('{' statement* '}' | statement* newline) */
  private macro(): Macro {
    const { scanner, expressions, directives } = this
    const at = scanner.at
    if (this.macroDepth >= MAX_MACRO_DEPTH) {
      throw new SyntaxProblem(`Macro definitions are nested more than ${MAX_MACRO_DEPTH} deep.`, at)
    }
    const name = directives.name('a name for the macro')
    const bare = !scanner.is('(')
    const parameters = bare ? [] : expressions.list(() => directives.name("a parameter's name"))

    const outer = expressions.parameters
    expressions.parameters = new Map(parameters.map((parameter, index) => [parameter, index]))
    this.macroDepth++
    const body = this.body(name, at)
    this.macroDepth--
    expressions.parameters = outer

    const labels = body.flatMap((statement) => (statement.kind === 'label' ? [statement.name] : []))
    const setsGlobals = scanner.style === 'classic'
    const endLine = scanner.line
    return { kind: 'macro', name, parameters, bare, body, labels, setsGlobals, at, endLine }
  }

  private body(name: string, at: SourceLocation): Statement[] {
    const { scanner } = this
    if (scanner.style === 'classic') scanner.accept(',')
    if (scanner.kind === 'newline' && scanner.braceFollows()) {
      while (scanner.kind === 'newline') scanner.next()
    }
    if (!scanner.accept('{')) return [...this.statements('line')]
    const body = [...this.statements('brace')]
    if (!scanner.accept('}')) this.report(`The body of ${name} is never closed with }.`, at)
    return body
  }

  private report(message: string, at: SourceLocation): void {
    this.diagnostics.push({ ...at, severity: 'error', message })
  }
}
