/** Scores kept between runs, so that a regrade redoes only what has changed. */
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { ScoreCache } from '@sim/classroom/grading/class-grader'

const KEPT_MS = 30 * 24 * 3600_000

/**
 * `script` is the grader's, which names every chunk that it loads by a hash of its text. A cache
 * that cannot be read or written only costs time, so its errors are dropped.
 */
export function scoreCacheOf(script: string): ScoreCache {
  const caches = process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
  const folder = join(caches, 'timeslice', 'scores')
  const build = createHash('sha256').update(fs.readFileSync(script)).digest('hex').slice(0, 16)
  const fileOf = (key: string): string => join(folder, `${build}-${key}.json`)
  quietly(() => {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
    for (const file of fs.readdirSync(folder).map((name) => join(folder, name)))
      if (Date.now() - fs.statSync(file).mtimeMs > KEPT_MS) fs.rmSync(file)
  })
  return {
    get: (key) => quietly(() => JSON.parse(fs.readFileSync(fileOf(key), 'utf8'))),
    set: (key, scores) => quietly(() => fs.writeFileSync(fileOf(key), JSON.stringify(scores))),
  }
}

function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
