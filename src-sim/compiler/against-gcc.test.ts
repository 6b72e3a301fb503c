/**
 * Programs must compute what gcc's build of them does. Its answers are recorded, for the programs in
 * cases/programs and for the first seeds. `GCC_PROGRAMS=2000 npx vitest run against-gcc` asks this
 * computer's gcc instead, and about that many seeds.
 */
import { describe, expect, test } from 'vitest'
import recorded from './cases/gcc-checksums.json'
import { checksumByGcc, outputByGcc } from './testing/gcc'
import { randomProgram } from './testing/random-program'
import { run } from './testing/running'

const { GCC_PROGRAMS } = process.env
const files = import.meta.glob<string>('./cases/programs/*', {
  query: '?raw',
  import: 'default',
  eager: true,
})

describe.each(['narrow', 'wide'])('a random %s program', (kind) => {
  const count = Number(GCC_PROGRAMS ?? recorded[kind].length)
  test.each(Array.from({ length: count }, (_, index) => index + 1))('of seed %i', (seed) => {
    const source = randomProgram(seed, kind === 'wide')
    const expected = GCC_PROGRAMS ? checksumByGcc(source) : recorded[kind][seed - 1]
    expect(run(`${source}int main(void) { return checksum(); }`).result >>> 0).toBe(expected)
  })
})

test.each(Object.keys(files).filter((path) => path.endsWith('.c')))('%s', (path) => {
  const source = files[path].replace('#include "sample.h"', files['./cases/programs/sample.h'])
  const expected = GCC_PROGRAMS ? outputByGcc(source) : files[path.replace(/c$/, 'out')]
  expect(run(source).output).toBe(expected.replaceAll('\r\n', '\n'))
})
