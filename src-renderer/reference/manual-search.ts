import MiniSearch from 'minisearch'
import { anchorOf, TOPICS, type Place, type Topic } from './topics'

const MAX_RESULTS = 30
const EXCERPT = { before: 40, length: 150 }
/** Shorter words are only matched exactly, or by their start. */
const MIN_FUZZY_LENGTH = 6

interface Passage {
  id: number
  topic: Topic
  heading: string
  text: string
}

export interface ManualResult {
  page: string
  heading: string
  excerpt: string
  /** The places in the excerpt of the characters that matched. */
  indexes: number[]
  place: Place
}

function plainText(markdown: string): string {
  return markdown
    .replace(/^```.*|^\|[ |:-]+$/gm, '')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/`|\*\*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/( ?\|)+/g, ' ·')
    .trim()
}

/** One for each heading. A line that starts with `#` inside fenced code is none. */
function passagesOf(topic: Topic): Omit<Passage, 'id'>[] {
  const text = topic.text ?? ''
  const headings = [...text.matchAll(/^```[^]*?^```|^#+ (.*)/gm)].filter(([, title]) => title)
  return headings.map(({ 0: line, 1: title, index }, at) => ({
    topic,
    heading: plainText(title),
    text: plainText(text.slice(index + line.length, headings.at(at + 1)?.index)),
  }))
}

const passages = TOPICS.flatMap(passagesOf).map((passage, id) => ({ ...passage, id }))
const index = new MiniSearch<Passage>({
  fields: ['heading', 'text'],
  tokenize: (text): string[] => text.split(/[^\p{L}\p{N}_]+/u),
  searchOptions: {
    combineWith: 'AND',
    prefix: true,
    fuzzy: (term): number => (term.length >= MIN_FUZZY_LENGTH ? 1 : 0),
    boost: { heading: 3 },
  },
})
index.addAll(passages)

/** Finds the whole words that a search matched. They hold only letters, digits and `_`. */
export function patternOf(terms: string[]): RegExp {
  return new RegExp(`(?<![\\p{L}\\p{N}_])(?:${terms.join('|')})(?![\\p{L}\\p{N}_])`, 'giu')
}

function excerptOf(text: string, terms: string[]): Pick<ManualResult, 'excerpt' | 'indexes'> {
  const first = text.search(patternOf(terms))
  const start = first > EXCERPT.before ? text.indexOf(' ', first - EXCERPT.before) + 1 : 0
  const end = start + EXCERPT.length
  const excerpt = `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`
  const indexes = [...excerpt.matchAll(patternOf(terms))].flatMap(({ 0: word, index }) =>
    Array.from(word, (_, at) => index + at),
  )
  return { excerpt, indexes }
}

export function searchManual(query: string): ManualResult[] {
  return index
    .search(query)
    .slice(0, MAX_RESULTS)
    .map(({ id, terms }) => {
      const { topic, heading, text } = passages[id as number]
      const place = { topic: topic.id, anchor: anchorOf(heading), terms }
      return { page: topic.title, heading, ...excerptOf(text, terms), place }
    })
}
