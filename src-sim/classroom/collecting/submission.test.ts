import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js'
import fc from 'fast-check'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { movedInto } from '../../grader/format/lab-folder'
import { packSubmission, packZip } from '../../grader/submission'
import { fileOf, lab, right, wrong } from '../testing/downloads'
import { handInOf } from './download'
import { readSubmission } from './submission'

const project = { 'timeslice.json': '{ "version": 1 }', 'kernel.c': 'int é;\n', 'lib/a.h': '' }
const kernel = right['kernel.c']

function read(zip) {
  const bytes = zip instanceof Uint8Array ? zip : packZip(zip)
  return readSubmission(handInOf(fileOf('ann.zip', bytes)), () => lab)
}

/** Stored, so that its bytes can be found and changed. */
function storedZip(files) {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)])
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 0 }))
}

test('the same work makes the same zip, and comes out as it went in', async () => {
  const zip = packSubmission({ ...project, '<generated>/kernel/a.uasm': '' })
  expect(zip).toEqual(packSubmission(Object.fromEntries(Object.entries(project).reverse())))
  const { work, warnings } = await read(zip)
  expect([work.files, warnings]).toEqual([project, []])
})

test('finds the project in a folder zipped by hand, among its clutter', async () => {
  const inWindowsFolder = Object.entries(project).map(([path, text]) => [`lab 4\\${path}`, text])
  const { work, ignored, warnings } = await read({
    ...Object.fromEntries(inWindowsFolder),
    ...movedInto('__MACOSX', project),
    ...movedInto('lab 4/.backup', project),
    'lab 4/movie.mp4': new Uint8Array(2 << 20),
  })
  expect([work.files, warnings]).toEqual([project, []])
  expect(ignored.map(({ file }) => file)).toEqual([
    'ann.zip/__MACOSX',
    'ann.zip/lab 4/.backup',
    'ann.zip/lab 4/movie.mp4',
  ])
})

test('takes a file of any ending when a source includes it', async () => {
  const files = { ...project, 'a.uasm': '.include "m.txt"', 'm.txt': '' }
  expect((await read({ ...files, 'notes.txt': '' })).work.files).toEqual(files)
})

test.each([
  ['CP437', [0x82]],
  ['UTF-8 with no flag', [0xc3, 0xa9]],
  ['decomposed Unicode', [0x65, 0xcc, 0x81]],
])('reads a name in %s', async (_, bytes) => {
  const stand = 'X'.repeat(bytes.length)
  const zip = storedZip({ ...project, [`caf${stand}.c`]: '' })
  for (let at; (at = zip.indexOf(`caf${stand}`)) >= 0;) zip.set(bytes, at + 3)
  expect(Object.keys((await read(zip)).work.files)).toContain('caf\u00e9.c')
})

test('one flipped bit is damage, and never a compile error', async () => {
  const zip = storedZip(right)
  zip[zip.indexOf('ProcTable[Cur].state = ')] ^= 1
  expect((await read(zip)).work.unreadable).toEqual([
    'Cannot read kernel.c: the zip is damaged (the CRC checksum is wrong).',
  ])
})

test.each([true, false])('says that a zip is encrypted (ZipCrypto: %s)', async (zipCrypto) => {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { password: 'x', zipCrypto })
  await writer.add('kernel.c', new Uint8ArrayReader(strToU8(kernel)))
  expect((await read(await writer.close())).error).toContain('encrypted with a password')
})

test('names a compression that it cannot read', async () => {
  const zip = storedZip({ 'kernel.c': kernel })
  zip[8] = zip[zip.indexOf('PK\x01\x02') + 10] = 12
  expect((await read(zip)).error).toContain('the zip uses bzip2 compression')
})

test.each([
  'Kernel.c',
  'KERNEL.C',
  'kernel (1).c',
  'kernel-2.c',
  'kernel - Copy.c',
  'kernel.c.txt',
  'kernel (1).c.txt',
  'kernel.c-1.txt',
  'kernel.c.c',
  'ann_kernel.c',
  'answer.c',
])('%s is taken for kernel.c, and that is said', async (name) => {
  const { 'kernel.c': _, ...rest } = right
  for (const files of [{ [name]: kernel }, { ...rest, [name]: kernel }]) {
    const { work, warnings } = await read(files)
    expect(work.files).toEqual(right)
    expect(warnings).toEqual([expect.stringContaining(`${name} was graded as kernel.c`)])
  }
})

test.each([
  ['a stray source', { 'lab.zip': packZip(right), 'my_test.c': '' }, 'Left out: my_test.c'],
  ['two zips', { 'lab.zip': packZip(wrong), 'lab (1).zip': packZip(right) }, 'Graded: lab (1).zip'],
  ['the starter too', { 'a.zip': packZip(right), 'z.zip': packZip(lab.starter) }, 'Graded: a.zip'],
  ['a backup inside', { ...right, ...movedInto('old', wrong) }, 'Left out: old'],
  ['a broken zip too', { 'a.zip': packZip(right), 'b.zip': 'PK' }, 'Cannot read b.zip'],
  ['an untouched twin', { ...lab.starter, 'Kernel.c': kernel }, 'and not kernel.c'],
  ['no kernel.h', { 'timeslice.json': right['timeslice.json'], 'kernel.c': kernel }, "starter's"],
])('with %s, the right work is chosen and flagged', async (_, files, warning) => {
  const { work, warnings } = await read(files)
  expect([work.files, warnings]).toEqual([right, [expect.stringContaining(warning)]])
})

test("the starter's file is never graded in silence", async () => {
  const loose = await read({ 'traps.c': right['traps.c'] })
  expect(loose.warnings).toEqual(["It has no kernel.c. The starter's was used instead."])
  const whole = await read({ ...lab.starter, 'kernel_final.c': kernel })
  expect(whole.warnings[0]).toContain('kernel_final.c was not graded')
})

test('a zip in a zip, beside a report, needs no warning', async () => {
  const { work, warnings, ignored } = await read({ 'lab.zip': packZip(right), 'report.pdf': '' })
  expect([work.files, warnings]).toEqual([right, []])
  expect(ignored).toEqual([{ file: 'ann.zip/report.pdf', reason: 'it is not a source file' }])
})

const many = Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`${i}.c`, '']))
const nested = (depth) => (depth === 0 ? right : { 'in.zip': packZip(nested(depth - 1)) })

test.each([
  ['an entry above it', { '../kernel.c': '' }, 'lies outside it: ../kernel.c'],
  ['one with backslashes', { 'a\\..\\..\\notes.txt': '' }, 'lies outside it'],
  ['an absolute entry', { '/tmp/kernel.c': '' }, 'lies outside it'],
  ['a drive letter', { 'C:\\kernel.c': '' }, 'lies outside it'],
  ['no sources', { 'report.pdf': '' }, 'It has no source files, only report.pdf.'],
  ['another archive', { 'lab.tar.gz': '' }, 'lab.tar.gz: it is not a zip file'],
  ['a renamed RAR', { 'lab.zip': 'Rar!\x1a\x07' }, 'but a RAR archive'],
  ['too many files', many, 'more than 1,000 source files'],
  ['too many layers', nested(4), 'inside 4 other zips'],
  ['an inflating file', { 'a.c': new Uint8Array(17 << 20) }, 'add up to more than 16 MB'],
  ['a newer version', { 'timeslice.json': '{ "version": 9 }' }, 'is of version 9'],
])('a zip with %s needs a person', async (_, entries, message) => {
  expect((await read(entries)).error).toContain(message)
})

test('an entry may not inflate beyond its declared size', async () => {
  const zip = packZip({ 'kernel.c': new Uint8Array(4 << 20).fill(32) })
  const view = new DataView(zip.buffer)
  view.setUint32(view.getUint32(zip.length - 6, true) + 24, 100, true)
  expect((await read(zip)).error).toContain('the zip is damaged')
})

test('a damaged zip gives a sentence, or only text that was put in it', async () => {
  const whole = packSubmission(project)
  const texts = [...Object.values(project), ...Object.values(lab.starter)]
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1 })
  const property = fc.asyncProperty(damage, fc.nat(3), async (changes, cut) => {
    const zip = whole.slice(0, whole.length - cut)
    for (const [at, value] of changes) zip[at] = value
    const { work, error } = await read(zip)
    if (work) expect(texts).toEqual(expect.arrayContaining(Object.values(work.files)))
    else expect(error).toMatch(/^(It |Its |The zip |Cannot read )/)
  })
  await fc.assert(property, { seed: 6, numRuns: 300 })
})
