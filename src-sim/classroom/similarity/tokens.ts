/** Source text as tokens that renaming, comments and layout do not change. */
import { detectCommentStyle } from '../../assembler/comment-style'
import { Scanner } from '../../assembler/scanner'
import { isKeyword } from '../../compiler/parser/keywords'
import { lex } from '../../compiler/preprocessor/lexer'
import { INSTRUCTIONS } from '../../isa/instructions'
import { sourceKind } from '../files/file-kinds'

const MNEMONICS = new Set<string>(INSTRUCTIONS.map(({ mnemonic }) => mnemonic))

export interface Token {
  /** A keyword, a mnemonic or punctuation as written. For the rest, just its kind. */
  shape: string
  line: number
}

export function tokensOf(file: string, text: string): Token[] {
  return sourceKind(file) === 'uasm' ? assemblyTokens(file, text) : cTokens(file, text)
}

/** Braces are left out, since adding or dropping them around one statement changes nothing. */
function cTokens(file: string, text: string): Token[] {
  return lex(file, text).flatMap((token) => {
    const { kind, line } = token
    if (kind === 'end' || token.text === '{' || token.text === '}') return []
    const asWritten =
      kind === 'punctuator' || (kind === 'identifier' && isKeyword({ ...token, kind }))
    return { shape: asWritten ? token.text : kind, line }
  })
}

function assemblyTokens(file: string, text: string): Token[] {
  const tokens: Token[] = []
  const scanner = new Scanner(file, text, detectCommentStyle(text))
  for (; scanner.kind !== 'end'; scanner.next()) {
    const { kind, line } = scanner
    if (kind === 'newline') continue
    const asWritten = kind === 'punctuation' || (kind === 'name' && MNEMONICS.has(scanner.text))
    tokens.push({ shape: asWritten ? scanner.text : kind, line })
  }
  return tokens
}
