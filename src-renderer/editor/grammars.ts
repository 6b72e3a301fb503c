import type { languages } from 'monaco-editor/editor'

interface Grammar {
  tokens: languages.IMonarchLanguage
  configuration: languages.LanguageConfiguration
}

const literals: languages.IMonarchLanguageRule[] = [
  [/\/\/.*/, 'comment'],
  [/\/\*/, 'comment', '@comment'],
  [/"([^"\\]|\\.)*"?/, 'string'],
  [/'([^'\\]|\\.)+'/, 'string'],
  [/\d\w*/, 'number'],
]

const comment: languages.IMonarchLanguageRule[] = [
  [/\*\//, 'comment', '@pop'],
  [/[^*]+|\*/, 'comment'],
]

const configuration: languages.LanguageConfiguration = {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ],
  autoClosingPairs: [
    { open: '{', close: '}' },
    { open: '[', close: ']' },
    { open: '(', close: ')' },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
}

/** The two dialects differ only in whether `|` starts a comment. */
function assembly(classic: boolean): Grammar {
  const barComment: languages.IMonarchLanguageRule[] = classic ? [[/\|.*/, 'comment']] : []
  return {
    configuration: {
      ...configuration,
      ...(classic && { comments: { lineComment: '|' } }),
      wordPattern: /[\w$.@]+/,
    },
    tokens: {
      tokenizer: {
        root: [
          ...barComment,
          ...literals,
          [/[A-Za-z_$.@][\w$.@]*\s*:/, 'label'],
          [/\.[a-z]+(?![\w$.@])/, 'directive'],
          [/([Rr]([12]?\d|3[01])|[BLSX]P|[blsx]p)(?![\w$.@])/, 'register'],
          [/[A-Za-z_$@][\w$.@]*(?=\s*\()/, 'instruction'],
          [/[\w$.@]+/, ''],
        ],
        comment,
      },
    },
  }
}

const words = (text: string): string[] => text.split(/\s+/)

const c: Grammar = {
  configuration,
  tokens: {
    keywords: words(`asm auto break case const continue default do else enum extern for goto if
      inline register restrict return sizeof static struct switch typedef union volatile while`),
    types: words('_Bool bool char double float int long short signed size_t unsigned void'),
    tokenizer: {
      root: [
        [/\.?\d(?:[eEpP][+-]|[\w.])*/, 'number'],
        [/^(\s*#\s*include\s*)(<[^>]*>)/, ['directive', 'string']],
        [/^\s*#\s*\w*/, 'directive'],
        ...literals,
        [
          /\w+(?=\s*\()/,
          { cases: { '@keywords': 'keyword', '@types': 'type', '@default': 'label' } },
        ],
        [/\w+/, { cases: { '@keywords': 'keyword', '@types': 'type', '@default': '' } }],
      ],
      comment,
    },
  },
}

const json: Grammar = {
  configuration,
  tokens: {
    tokenizer: {
      root: [[/"([^"\\]|\\.)*"(?=\s*:)/, 'type'], ...literals, [/true|false|null/, 'keyword']],
      comment,
    },
  },
}

export const GRAMMARS: Record<string, Grammar> = {
  uasm: assembly(false),
  'uasm-classic': assembly(true),
  c,
  json,
}
