/** How long a build takes, and how that grows with the source. */
import { buildProject } from '@sim/project/build'
import { MANIFEST_FILE } from '@sim/project/manifest'
import { filesInMemory, isBuiltInPath, splitLines, type FileTexts } from '@sim/source/files'
import { grouped } from '@sim/source/format'
import { sum } from '@sim/source/sum'
import { buildFromDisk, bestOf, secondsOf } from './measure'
import type { Measurement, Suite } from './suite'

const EXAMPLE = `labs/examples/round-robin/${MANIFEST_FILE}`
const WARM_UP_BUILDS = 10
const PROCEDURES = 200
const SCALE = 10
const ROUNDS = 15

function secondsToBuild(entry: string, files: FileTexts): number {
  return secondsOf(() => {
    const { program, diagnostics } = buildProject(entry, filesInMemory(files))
    if (!program) throw new Error(`${entry} does not build: ${diagnostics[0].message}`)
  })
}

let edits = 0

/**
 * Moves the files' lines down first, so that nothing made from them is reused from an earlier build.
 * An edit at the end would leave the generated assembly the same, and its parse in the cache.
 */
function afterEditing(edited: string[], entry: string, files: FileTexts): number {
  const changed = edited.map((file) => [file, '\n'.repeat(++edits) + files[file]])
  return secondsToBuild(entry, { ...files, ...Object.fromEntries(changed) })
}

function example(): Measurement[] {
  const files = buildFromDisk(EXAMPLE).debug.sources
  const all = Object.keys(files).filter((file) => !isBuiltInPath(file))
  bestOf(WARM_UP_BUILDS, () => afterEditing(all, MANIFEST_FILE, files))
  return Object.entries({ 'every file': all, 'kernel.c': ['kernel.c'] }).map(([what, edited]) => ({
    name: `Build the round-robin example, warm, after an edit to ${what}`,
    value: 1000 * bestOf(10, () => afterEditing(edited, MANIFEST_FILE, files)),
    unit: 'ms',
    target: { atMost: 100 },
  }))
}

function assembly(count: number): string {
  const procedure = (n: number): string => `
p${n}:  PUSH(LP) PUSH(BP) MOVE(SP, BP)   // one of many
        LDR(v${n}, R0)
l${n}:  SUBC(R0, 1, R0)
        BNE(R0, l${n})
        CALL(p${n + 1}, 1)
        POP(BP) POP(LP) RTN()
v${n}:  LONG(${n})`
  return `.include "beta.uasm"${Array.from({ length: count }, (_, n) => procedure(n)).join('')}\np${count}: HALT()\n`
}

function c(count: number): string {
  const procedure = (n: number): string => `
#define LIMIT${n} ${n % 7}
struct S${n} { int total; char flags[4]; } s${n};
int p${n + 1}(int x) {
  for (int i = 0; i < LIMIT${n}; i++) s${n}.total += s${n}.flags[i & 3] ? x : i;
  return p${n}(s${n}.total);
}`
  const procedures = Array.from({ length: count }, (_, n) => procedure(n)).join('')
  return `int p0(int x) { return x; }${procedures}\nint main(void) { return p${count}(1); }\n`
}

/**
 * Ten builds of the small source take turns with one of the large, so that both timings include
 * collecting garbage and meet the same disturbances.
 */
function growth(entry: string, language: string, write: (count: number) => string): Measurement {
  const [small, large] = [write(PROCEDURES), write(SCALE * PROCEDURES)]
  const once = (text: string): number => afterEditing([entry], entry, { [entry]: text })
  const rounds = Array.from({ length: ROUNDS }, () => ({
    small: sum(Array.from({ length: SCALE }, () => once(small))) / SCALE,
    large: once(large),
  }))
  const best = (size: 'small' | 'large'): number => Math.min(...rounds.map((round) => round[size]))
  return {
    name: `Build ten times ${grouped(splitLines(small).length)} lines of ${language}`,
    value: best('large') / best('small'),
    unit: 'x as long',
    target: { atMost: 12 },
  }
}

/** What a student waits for an error, against what a tenth of the file takes to build. */
function refusal(): Measurement {
  const ifs = (count: number): FileTexts => ({
    'main.c': `int main(void) { int x = 0;\n${'if (x == 1) x++;\n'.repeat(count)}}`,
  })
  const tooLarge = filesInMemory(ifs(300_000))
  const seconds = secondsOf(() => {
    if (buildProject('main.c', tooLarge).program) throw new Error('300,000 lines were built.')
  })
  return {
    name: 'Refuse 300,000 lines of C, against building 30,000',
    value: seconds / secondsToBuild('main.c', ifs(30_000)),
    unit: 'x as long',
    target: { atMost: 1 },
  }
}

export const suite: Suite = {
  name: 'build',
  run: async () => [
    ...example(),
    growth('main.uasm', 'assembly', assembly),
    growth('main.c', 'C', c),
    refusal(),
  ],
}
