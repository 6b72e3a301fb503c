/** Labs of one check, for trying a kind of expectation as a teacher would. */
import { stringify } from 'yaml'
import type { FileTexts } from '../../source/files'
import { libraryTexts } from '../../source/library'
import type { CheckResult, LabReading } from '../contract'
import { movedInto } from '../format/lab-folder'
import { gradeLab } from '../grade-lab'
import { readLab } from '../read-lab'

const PARTS = ['vectors.uasm', 'clock.uasm', 'stubs.uasm', 'process.c', 'memory.c', 'traps.c']
const SERVICES = ['faults.c', 'sleep.c', 'console.c', 'semaphores.c', 'suspend.c', 'core.c']

/** The library's kernel, with a kernel.c of the project's own, and a program for each text in C. */
export function timesharing(programs: string[], ...edits: [string, string][]): FileTexts {
  const manifest = {
    version: 1,
    lab: 'small',
    kernel: [...[...PARTS, ...SERVICES].map((file) => `<library>/kernel/${file}`), 'kernel.c'],
    programs: programs.map((_, id) => ({ name: `P${id}`, sources: [`p${id}.c`], console: id })),
    machine: { clock: true, tty: true, mmu: 'paged' },
  }
  const kernel = edits.reduce((text, [find, replacement]) => {
    if (!text.includes(find)) throw new Error(`kernel.c has no '${find}'.`)
    return text.replace(find, replacement)
  }, libraryTexts['<library>/kernel/kernel.c'])
  const headers = '#include <stdio.h>\n#include <timeslice.h>\n'
  return {
    'timeslice.json': JSON.stringify(manifest),
    'kernel.c': kernel,
    ...Object.fromEntries(programs.map((text, id) => [`p${id}.c`, headers + text])),
  }
}

/** A project of one assembly file. */
export function bare(text: string): FileTexts {
  const manifest = { version: 1, lab: 'small', kernel: ['main.uasm'] }
  return {
    'timeslice.json': JSON.stringify(manifest),
    'main.uasm': `.include "beta.uasm"\n${text}`,
  }
}

export function smallLabYaml(expect: string, run: object = {}): string {
  return `version: 2
id: small
title: Small
goal: Try a check.
minutes: 1
closing: text.md
runs: [${JSON.stringify({ name: 'run', ...run })}]
steps:
- title: Step
  text: text.md
  checks:
  - id: check
    title: Check
    run: run
    expect:
${expect.replace(/^/gm, '    ')}`
}

export function readSmallLab(starter: FileTexts, yaml: string): LabReading {
  return readLab({ ...movedInto('starter', starter), 'text.md': 'Text.', 'lab.yaml': yaml })
}

export function judged(project: FileTexts, expectation: object, run: object = {}): CheckResult {
  const { lab, diagnostics } = readSmallLab(project, smallLabYaml(stringify([expectation]), run))
  if (!lab) throw new Error(diagnostics[0].message)
  return gradeLab(lab, project).checks[0]
}
