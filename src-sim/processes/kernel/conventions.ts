/** What a kernel's sources say that its image does not: macros leave no trace there. */
import type { Program } from '../../project/program'

/** The service requests that take a semaphore and give it back. */
export interface SemaphoreServices {
  wait: number
  signal: number
}

const WAIT = /^(sem_?)?(wait|down|p)$|^(mutex_?)?(lock|acquire)$/i
const SIGNAL = /^(sem_?)?(signal|post|up|v)$|^(mutex_?)?(unlock|release)$/i
/** `SVC_WAIT = 6`, `#define SYS_lock 6` or a macro `Wait(…)` with `SVC(6)` in its body */
const SERVICE =
  /\b(?:SVC|SYS)_(\w{1,40})[ \t=]{1,40}(\d+)\b|\.macro[ \t]+(\w{1,40})\([^)]{0,40}\)[ \t]{0,40}(?:\{[^}]{0,500}?|[^\n]{0,200}?)SVC\((\d+)\)/gi
const QUANTUM = /\b(?:QUANTUM|TIME_?SLICE)[ \t=]{1,40}(\d+)\b/gi

export function findSemaphoreServices({ declared, debug }: Program): SemaphoreServices | undefined {
  if (declared.semaphores) return declared.semaphores
  const services = Object.values(debug.sources)
    .flatMap((text) => [...text.matchAll(SERVICE)])
    .map((match) => ({ name: match[1] ?? match[3], number: Number(match[2] ?? match[4]) }))
    // Where there is also a `wait` for children, the semaphore's has a prefix.
    .sort((a, b) => b.name.length - a.name.length)
  const [wait, signal] = [WAIT, SIGNAL].map((pattern) =>
    services.find(({ name }) => pattern.test(name)),
  )
  return wait && signal && { wait: wait.number, signal: signal.number }
}

/** In ticks: the longest turn that the sources speak of, or 0. */
export function findQuantum({ debug }: Program): number {
  const matches = Object.values(debug.sources).flatMap((text) => [...text.matchAll(QUANTUM)])
  return matches.reduce((longest, match) => Math.max(longest, Number(match[1])), 0)
}
