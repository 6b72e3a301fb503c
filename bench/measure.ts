/** What the suites share: building a program, timing, and weighing the process. */
import { spawnSync } from 'node:child_process'
import { basename, dirname } from 'node:path'
import { WORD_BYTES } from '@sim/isa/architecture'
import { buildProject } from '@sim/project/build'
import type { Program } from '@sim/project/program'
import { filesOnDisk } from '../src-main/files/disk-files'

/** Builds a source file or a timeslice.json, given by its path from the repository's root. */
export function buildFromDisk(path: string): Program {
  const { program, diagnostics } = buildProject(basename(path), filesOnDisk(dirname(path)))
  if (!program) throw new Error(`${path} does not build: ${diagnostics[0].message}`)
  return program
}

export function buildCommandLine(): void {
  const build = spawnSync(process.execPath, ['scripts/run.mjs', 'build', 'cli'])
  if (build.status !== 0) throw new Error('The command line does not build.')
}

let variants = 0

/** V8 reuses the code of a module that it has seen. Another size of memory makes for other modules. */
export function unseenVariant(program: Program): Program {
  const memoryBytes = program.config.memoryBytes + WORD_BYTES * ++variants
  return { ...program, config: { ...program.config, memoryBytes } }
}

export function secondsOf(work: () => unknown): number {
  const start = performance.now()
  work()
  return (performance.now() - start) / 1000
}

/** The least of several timings, which is the one that other work disturbed least. */
export function bestOf(tries: number, timing: () => number): number {
  return Math.min(...Array.from({ length: tries }, timing))
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)]
}

/** Resident memory, once garbage has been collected and given back. */
export async function residentBytes(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.()
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
  return process.memoryUsage.rss()
}
