import { expect, test } from 'vitest'
import { built, problems, project } from './testing/builds'

const NAMES = ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}.uasm`)
const LARGE = Object.fromEntries(NAMES.map((name) => [name, `1 /*${' '.repeat(7 << 20)}*/`]))
const REFUSED = [expect.stringMatching(/Cannot read e\.uasm: .* 32 MB/)]

test('a project is refused at the file that takes it past 32 MB, listed or included', () => {
  expect(problems(project({ kernel: NAMES }, LARGE))).toEqual(REFUSED)
  const including = (names) => names.map((name) => `.include "${name}"`).join('\n')
  expect(problems({ 'main.uasm': including(NAMES), ...LARGE })).toEqual(REFUSED)
  const twice = [...NAMES.slice(1), ...NAMES.slice(1)]
  expect(built({ 'main.uasm': including(twice), ...LARGE }).image).toHaveLength(8)
})

test('a program has at most 1,023 segments', () => {
  const segments = (length) => Array.from({ length }, (_, n) => `.segment P${n}\n1`).join('\n')
  expect(built(`1\n${segments(1023)}`).debug.units).toHaveLength(1024)
  expect(problems(`1\n${segments(20_000)}`)).toEqual([
    expect.stringMatching(/:2048:.* limit of 1,023 segments/),
  ])
})
