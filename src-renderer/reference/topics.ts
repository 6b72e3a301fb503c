import { computed, ref, shallowRef } from 'vue'

const FILES = import.meta.glob<string>('../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
})
/** What a student needs comes first. The other pages follow by name. */
const FIRST = [
  'students',
  'editor',
  'debugging',
  'charts',
  'views',
  'snapshots',
  'projects',
  'machine',
  'processes',
  'assembly',
  'c',
  'kernel',
  'own-kernel',
]

export interface Topic {
  id: string
  title: string
  /** Markdown. A topic without it is a list made from the library. */
  text?: string
}

const rank = ({ id }: Topic): number => (FIRST.includes(id) ? FIRST.indexOf(id) : FIRST.length)

export const TOPICS: Topic[] = [
  { id: 'instructions', title: 'Instructions and macros' },
  { id: 'library', title: 'C library and built-ins' },
  ...Object.entries(FILES)
    .map(([path, text]) => {
      const id = path.replace(/^.*\/|\.md$/g, '')
      return { id, title: /^# (.*)/m.exec(text)?.[1].replaceAll('`', '') ?? id, text }
    })
    .sort((a, b) => rank(a) - rank(b)),
]

/** A page of the manual, or the results of a search. */
export interface Place {
  topic: string
  /** A heading of the page, as a link names it. */
  anchor?: string
  /** Words to mark on the page. */
  terms?: string[]
  query?: string
}

const history = shallowRef<Place[]>([{ topic: TOPICS[0].id }])
export const place = computed(() => history.value[history.value.length - 1])
/** Asks the search field to take the keyboard. It clears this when it has. */
export const searchWanted = ref(false)
export const canGoBack = computed(() => history.value.length > 1)

export function goTo(next: Place): void {
  history.value = [...history.value, next]
}

export function goBack(): void {
  if (canGoBack.value) history.value = history.value.slice(0, -1)
}

/** However many keys it takes, a search is one step of the history. */
export function search(query: string): void {
  if (place.value.query) goBack()
  if (query) goTo({ topic: place.value.topic, query })
}

/** As GitHub makes it from a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')
}
