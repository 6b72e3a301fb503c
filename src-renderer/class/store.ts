import { readDownload } from '@sim/classroom/collecting/download'
import { ClassGrader, type Row } from '@sim/classroom/grading/class-grader'
import type { Scores } from '@sim/classroom/grading/grade'
import type { IgnoredFile } from '@sim/classroom/files/entry'
import type { Report } from '@sim/classroom/reports/grade-files'
import { withRoster } from '@sim/classroom/roster/matching'
import type { Roster } from '@sim/classroom/roster/roster'
import type { Similarity } from '@sim/classroom/similarity/matches'
import { useThrottleFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { findLab } from '../lab/catalogue'
import { setting } from '../platform/settings'
import { entryOf, newJobPool } from './host'
import { notesSchema, type StoredNote } from './notes'
import { className } from './session'

const REDRAW_MS = 250

export interface Progress {
  title: string
  done: number
  total: number
}

export type Page = 'students' | 'checks' | 'similar' | 'leftOut'

/** The download that the Class view shows, and its results. */
export const useClass = defineStore('class', () => {
  const key = shallowRef<string>()
  const labId = shallowRef<string>()
  const lab = computed(() => findLab(labId.value))
  const challenge = shallowRef(false)
  const roster = shallowRef<Roster>()
  const page = shallowRef<Page>('students')
  const chosenDir = shallowRef<string>()

  const graded = shallowRef<Row[]>([])
  const ignored = shallowRef<IgnoredFile[]>([])
  const similarity = shallowRef<Similarity>()
  /** Every student has a row. Nothing is exported until then. */
  const complete = shallowRef(false)
  const progress = shallowRef<Progress>()
  const rows = computed(() =>
    roster.value ? withRoster(roster.value, graded.value) : graded.value,
  )
  const chosen = computed(() => rows.value.find(({ grade }) => grade.dir === chosenDir.value))
  const report = computed<Report>(() => ({
    rows: rows.value,
    similarity: similarity.value,
    noteOf,
  }))

  const cache = new Map<string, Scores>()
  let stopWork: (() => void) | undefined

  function newGrader(signal?: AbortSignal): { grader: ClassGrader; stop(): void } {
    const jobs = newJobPool()
    const settings = { jobs, lab: lab.value, challenge: challenge.value, cache, signal }
    return { grader: new ClassGrader(settings), stop: () => jobs.stop() }
  }

  /** One long task at a time, with the progress bar. Gives undefined when it is cancelled. */
  async function work<Result>(
    title: string,
    task: (grader: ClassGrader, show: (done: number, total: number) => void) => Promise<Result>,
  ): Promise<Result | undefined> {
    cancel()
    const abort = new AbortController()
    const { grader, stop } = newGrader(abort.signal)
    const show = (done: number, total: number): void => {
      if (!abort.signal.aborted) progress.value = { title, done, total }
    }
    stopWork = (): void => {
      abort.abort()
      stop()
    }
    show(0, 0)
    try {
      const result = await task(grader, show)
      return abort.signal.aborted ? undefined : result
    } catch (error) {
      if (!abort.signal.aborted) throw error
      return undefined
    } finally {
      if (!abort.signal.aborted) cancel()
      stop()
    }
  }

  function cancel(): void {
    stopWork?.()
    stopWork = progress.value = undefined
  }

  function open(download: string, name: string, likelyLab: string | undefined): Promise<void> {
    key.value = download
    className.value = name
    labId.value = likelyLab
    roster.value = chosenDir.value = undefined
    page.value = 'students'
    return regrade()
  }

  /** Reads the download again. Unchanged work keeps its score, so this also resumes. */
  async function regrade(): Promise<void> {
    cancel()
    graded.value = []
    ignored.value = []
    similarity.value = undefined
    complete.value = false
    const source = key.value
    if (source === undefined || !lab.value) return
    const results = await work('Grading', async (grader, show) => {
      const download = await readDownload([await entryOf(source)])
      const arrived: Row[] = []
      const isCurrent = (): boolean => !grader.settings.signal?.aborted
      const redraw = useThrottleFn(
        () => isCurrent() && (graded.value = [...arrived]),
        REDRAW_MS,
        true,
      )
      show(0, download.handIns.length)
      return grader.grade(download, (row) => {
        show(arrived.push(row), download.handIns.length)
        void redraw()
      })
    })
    if (!results) return
    graded.value = results.rows
    ignored.value = results.ignored
    complete.value = true
  }

  async function findSimilar(): Promise<void> {
    similarity.value = await work('Comparing', (grader) => grader.findSimilar(rows.value))
  }

  const notes = setting(() => `class.notes:${labId.value}`, notesSchema, {})

  /** A file's name means a student only within one download, and a site's id in any. */
  function noteKey({ handIn: { site, student } }: Row): string {
    return `${site ?? className.value}:${student.id}`
  }

  function noteOf(row: Row): StoredNote | undefined {
    return notes.value[noteKey(row)]
  }

  function changeNote(row: Row, change: StoredNote): void {
    notes.value = { ...notes.value, [noteKey(row)]: { ...noteOf(row), ...change } }
  }

  return {
    ...{ labId, lab, challenge, roster, page, chosenDir, chosen },
    ...{ rows, ignored, similarity, complete, progress, report },
    ...{ open, regrade, cancel, work, newGrader, findSimilar, noteOf, changeNote },
  }
})
