import { describe, expect, test } from 'vitest'
import type { z } from 'zod'
import { labSchema } from '../grader/lab/lab-schema'
import { SchemaHelp } from '../language/schemas/schema-help'
import { at } from '../language/testing/cursor'
import { machineSchema, manifestSchema } from '../project/manifest'

function helpFor(schema: z.ZodType, file: string) {
  const ask = (text: string) => at({ [file]: text, 'main.c': '' })
  const help = new SchemaHelp(schema)
  return {
    offered: (text: string) => help.completions(...ask(text)).items.map(({ insert }) => insert),
    told: (text: string) =>
      help
        .hover(...ask(text))
        ?.parts.map((part) => part.text)
        .join('\n'),
  }
}

describe('timeslice.json', () => {
  const { offered, told } = helpFor(manifestSchema, 'timeslice.json')

  test('offers the fields that are not there yet', () => {
    const others = Object.keys(machineSchema.shape).filter((name) => name !== 'tty')
    expect(offered('{ "machine": { "tty": true, "‸" } }')).toEqual(others)
    expect(offered('{ "programs": [{ ‸ }] }')).toContain('"stackBytes": ')
  })

  test('offers values and source files', () => {
    expect(offered('{ "machine": { "mmu": ‸ } }')).toContain('"paged"')
    expect(offered('{ "machine": { "clock": t‸ } }')).toEqual(['true', 'false'])
    expect(offered('{ "kernel": ["‸"] }')).toEqual(
      expect.arrayContaining(['main.c', '<library>/kernel/vectors.uasm']),
    )
  })

  test('explains a field', () => {
    expect(told('{ "programs": [{ "con‸sole": 1 }] }')).toMatch(
      /^console: whole number from 0 up to 15\n.+ The default is 0\.$/,
    )
    expect(told('{ "unkn‸own": 1 }')).toBeUndefined()
  })
})

describe('lab.yaml', () => {
  const { offered, told } = helpFor(labSchema, 'lab.yaml')
  const expectation = 'steps:\n  - checks:\n      - expect:\n          - '

  test('offers fields in block and flow style', () => {
    expect(offered('id: a\nmin‸\ntitle: b')).toContain('minutes: ')
    expect(offered('id: a\n‸')).not.toContain('id: ')
    expect(offered('runs:\n  - ‸')).toContain('name: ')
    expect(offered('runs:\n  - name: a\n    ‸\nid: b')).toContain('ticks: ')
    expect(offered('runs:\n  - { name: a, machine: { mmu: ‸ } }')).toContain('paged')
  })

  test('offers the kinds of check, and then the fields of the one chosen', () => {
    expect(offered(`${expectation}{ ‸ }`)).toEqual(['kind: '])
    expect(offered(`${expectation}kind: ‸`)).toEqual(expect.arrayContaining(['turns', 'resumes']))
    expect(offered(`${expectation}{ kind: turns, ‸ }`)).toContain('rounds: ')
    expect(offered(`${expectation}{ kind: resumes, ‸ }`)).not.toContain('rounds: ')
  })

  test('explains a field', () => {
    expect(told('runs:\n  - kernelBu‸dget: 5')).toContain('frozen')
    expect(told(`${expectation}{ kind: turns, rou‸nds: 3 }`)).toContain('The default is 2.')
  })
})
