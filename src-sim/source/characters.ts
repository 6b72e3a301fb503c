/** Characters that reach source files by being pasted from a PDF or a web page, or by autocorrect. */

const LOOKALIKES = new Map<string, [name: string, plain: string]>([
  ['‘', ['a curly left single quote', "'"]],
  ['’', ['a curly right single quote', "'"]],
  ['“', ['a curly left double quote', '"']],
  ['”', ['a curly right double quote', '"']],
  ['„', ['a curly low double quote', '"']],
  ['′', ['a prime', "'"]],
  ['´', ['an acute accent', "'"]],
  ['‐', ['a typographic hyphen', '-']],
  ['‑', ['a non-breaking hyphen', '-']],
  ['‒', ['a figure dash', '-']],
  ['–', ['an en dash', '-']],
  ['—', ['an em dash', '-']],
  ['−', ['a minus sign', '-']],
  ['\u00AD', ['a soft hyphen', '-']],
  ['×', ['a multiplication sign', '*']],
  ['∗', ['an asterisk operator', '*']],
  ['…', ['an ellipsis', '...']],
  ['•', ['a bullet', '-']],
  ['«', ['a left guillemet', '<<']],
  ['»', ['a right guillemet', '>>']],
  ['≤', ['a less-or-equal sign', '<=']],
  ['≥', ['a greater-or-equal sign', '>=']],
  ['≠', ['a not-equal sign', '!=']],
  ['→', ['an arrow', '->']],
  ['ˆ', ['a circumflex accent', '^']],
  ['˜', ['a small tilde', '~']],
  ['∼', ['a tilde operator', '~']],
  ['©', ['a copyright sign', '(c)']],
  ['®', ['a registered sign', '(r)']],
])

/** Blanks of every kind but line ends: non-breaking and zero-width spaces, and DOS's end mark. */
export function isBlank(code: number): boolean {
  if (code < 0x80) return code === 0x20 || code === 9 || code === 11 || code === 12 || code === 26
  return code === 0x200b || /\s/.test(String.fromCharCode(code))
}

function lookalikeOf(character: string): [name: string, plain: string] | undefined {
  const plain = character.normalize('NFKC')
  if (/[\uFB00-\uFB06]/.test(character)) return ['a ligature', plain]
  if (/[\uFF01-\uFF5E]/.test(character)) return ['a full-width character', plain]
  return LOOKALIKES.get(character)
}

function isOddBlank(codePoint: number): boolean {
  return codePoint >= 0x80 && codePoint <= 0xffff && isBlank(codePoint)
}

/** The first character of `text` that passes for an ASCII one, and what to say about it. */
export function findLookalike(text: string): { index: number; message: string } | undefined {
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7F]/g)) {
    const code = character.charCodeAt(0)
    if (isOddBlank(code) || lookalikeOf(character)) {
      return { index, message: strayCharacterMessage(code) }
    }
  }
  return undefined
}

/** The message for a character that has no place outside comments and strings. */
export function strayCharacterMessage(codePoint: number): string {
  const character = String.fromCodePoint(codePoint)
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`
  if (isOddBlank(codePoint)) {
    const name = /[\u00A0\u2007\u202F]/.test(character) ? 'a no-break space' : 'a special space'
    return `There is ${name} (${number}) here, probably pasted from a document. Type a plain space instead.`
  }
  const lookalike = lookalikeOf(character)
  if (lookalike) {
    const [name, plain] = lookalike
    return `${character} is ${name} (${number}), probably pasted from a document. Type ${plain} instead.`
  }
  if (/\p{C}/u.test(character)) return `The invisible character ${number} cannot be used here.`
  const shown = codePoint < 0x80 ? `'${character}'` : `'${character}' (${number})`
  return `The character ${shown} cannot be used here.`
}
