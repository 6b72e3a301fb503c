import { expect, test } from 'vitest'
import { libraryTexts } from '../source/library'
import { patched } from './format/proof'
import { lineOfAnchor, parseLabLink } from './links'
import { readLab } from './read-lab'
import { labFolder } from './testing/course'
import { verifyLab } from './verify-lab'

const lab = labFolder('interrupt-cycle')

/** The errors after one edit, each with the line that it points at. */
function errorsAfter(file, find, replace) {
  const folder = { ...lab, [file]: lab[file].replace(find, replace) }
  expect(folder[file]).not.toBe(lab[file])
  return readLab(folder).diagnostics.map((error) => ({
    ...error,
    text: folder[error.file].split('\n')[error.line - 1],
  }))
}

test.each([
  ['version: 2', 'version: 3', "'version': This Timeslice reads labs of versions 1 and 2."],
  ['minutes: 25', 'minutes: soon', "'minutes': This must be a number."],
  ['minutes: 25', 'minutes: 0', "'minutes': This must be more than 0."],
  ['order: 1', 'ordre: 1', "'ordre' is not a field here. Did you mean 'order'?"],
  ['ticks: 2', 'colour: 2', "'colour' is not a field here. There are: name, project,"],
  ['id: xp', 'id: X P', "'id': Use lower-case letters, digits and hyphens."],
  ['id: wasel', 'id: pcsel ', "There is already a question with the id 'pcsel'."],
  ['id: interrupt-cycle', 'id: other', 'starter/timeslice.json must name this lab'],
  ['kind: resumes', 'kind: resume', "There is no kind 'resume'. Did you mean 'resumes'?"],
  ['kind: signal', 'kind: weather', "There is no kind 'weather'. There are: register,"],
  ['cause: timer', 'cause: clock', "'cause': This must be one of boot, timer,"],
  ['cycles: 3000', 'cycles: 3000000000', "'cycles': This must be at most 200,000,000."],
  ['run: table-keys', 'run: table-key', "There is no run named 'table-key'. Did you mean"],
  ['steps/2-signals.md', 'steps/2-signal.md', "The lab has no file 'steps/2-signal.md'."],
  ['steps/2-signals.md', '../../secret.md', "The lab has no file '../../secret.md'."],
  ['steps/2-signals.md', 'Read this first', 'This must be the path of an .md file.'],
  [
    'checks/counter.uasm',
    '<library>/count.uasm',
    "The library has no file '<library>/count.uasm'.",
  ],
  ['interruptAt: store }', 'count: 2 }', "Give one of 'cycle', 'event', 'label' and"],
  ['title: The interrupt cycle', 'title: a: b', 'This is not valid YAML.'],
])('lab.yaml with %s changed to %s', (find, replace, message) => {
  expect(errorsAfter('lab.yaml', find, replace)).toMatchObject([
    {
      file: 'lab.yaml',
      text: expect.stringContaining(replace),
      message: expect.stringContaining(message),
    },
  ])
})

test('a starter gets its own copy of a shared file, and the lab then reads without the library', () => {
  const { starter, files } = readLab(labFolder('round-robin')).lab!
  expect(starter['clock.uasm']).toBe(libraryTexts['<library>/kernel/clock.uasm'])
  const changed = { ...files, 'starter/clock.uasm': 'clock_h: HALT()' }
  expect(readLab(changed).lab!.starter['clock.uasm']).toBe('clock_h: HALT()')
})

test.each([
  ['../a.c: <library>/kernel/core.c', "'../a.c' is not a path inside the starter."],
  ['a.c: ../other/a.c', 'A shared file comes from the library'],
  ['a.c: <library>/kernel/cor.c', "Did you mean '<library>/kernel/core.c'?"],
])('sharing %s is refused', (entry, message) => {
  expect(errorsAfter('lab.yaml', 'runs:', `shared: { ${entry} }\nruns:`)).toMatchObject([
    { text: expect.stringContaining(entry), message: expect.stringContaining(message) },
  ])
})

test('a missing field is reported at what lacks it', () => {
  expect(errorsAfter('lab.yaml', '        title: A key reaches on_key\n', '')).toMatchObject([
    { text: '      - id: key-branch', message: "The field 'title' is missing here." },
  ])
})

test.each([
  ['view:consoles', 'view:console', "There is no view 'console'. Did you mean 'consoles'?"],
  ['user.uasm#again', 'user.uasm#nowhere', "'nowhere' is nowhere in starter/user.uasm."],
  ['line:user.uasm', 'line:usr.uasm', "The lab has no file 'starter/usr.uasm'."],
  ['view:consoles', 'machine:hung', "There is no run named 'hung'."],
  ['figures/interrupt.svg', 'https://example.com/a.png', 'A figure must be an .svg file.'],
])('a step with %s changed to %s', (find, replace, message) => {
  const file = 'steps/1-interrupt.md'
  expect(errorsAfter(file, find, replace)).toMatchObject([
    { file, text: expect.stringContaining(replace), message: expect.stringContaining(message) },
  ])
})

const laughs = [...'abcdefgh']
  .map((name, i) => `${name}: &${name} [${Array(9).fill(i ? `*${'abcdefgh'[i - 1]}` : 'x')}]`)
  .join('\n')

test.each([
  ['nothing', '', 'it is empty'],
  ['a list', '- 1', 'This must be a set of fields.'],
  ['aliases that multiply', laughs, 'Excessive alias count'],
  ['deep nesting', '['.repeat(20_000), 'This is not valid YAML.'],
  ['too much', '#'.repeat(2 << 20), 'This file is larger than 1 MiB.'],
  ['an alias of itself', 'runs: &r [*r]', "The field 'id' is missing here."],
])('a lab.yaml that holds %s is refused', (_, text, message) => {
  const { lab: read, diagnostics } = readLab({ ...lab, 'lab.yaml': text })
  expect(read).toBeUndefined()
  expect(diagnostics.map((each) => each.message).join('\n')).toContain(message)
})

test('a folder without lab.yaml is no lab', () => {
  expect(readLab({}).diagnostics[0].message).toBe('This folder is not a lab: it has no lab.yaml.')
})

test.each([
  ['starter/branches.uasm', 'BR(reset)', 'BR(rest)', 'starter', 'branches.uasm:8'],
  ['solution/branches.uasm', 'BR(reset)', 'BR(rest)', 'solution', 'does not build. branches.uasm'],
  ['solution/table.uasm', 'LONG(on_key)', 'LONG(0)', 'solution', 'scores 5 of 6'],
  ['proof/proof.yaml', 'find: BR(on_illegal)', 'find: BR(x)', 'mistake', 'occurs 0 times'],
  [
    'proof/proof.yaml',
    'check: illegal-branch',
    'check: key-table',
    'mistake',
    "passes 'key-table'",
  ],
  ['proof/proof.yaml', 'address 4, leads to `unexpected`', 'goes', 'mistake', 'should earn'],
  ['lab.yaml', 'choices: [0, 1, 2, 3, 4]', 'choices: [0, 1]', 'question', 'not among the choices'],
])('verification notices a flaw in %s: %s', (file, find, replace, subject, detail) => {
  const { findings } = verifyLab(patched(lab, [{ file, find, replace }], lab))
  expect(findings.find(({ passed }) => !passed)).toMatchObject({
    subject,
    detail: expect.stringContaining(detail),
  })
})

test('verification notices a starter that gives the answer away', () => {
  const generous = { ...lab, 'starter/table.uasm': lab['solution/table.uasm'] }
  expect(verifyLab(generous, { published: true }).findings).toMatchObject([
    { passed: false, detail: 'scores 3 of 6, and must score under half' },
  ])
})

test('a link finds the definition of a name, and not an earlier mention', () => {
  const text =
    '// Tick() adds to TOD.\nvoid Tick(void);\nint TOD;\n\nvoid Tick(void) {\n  TOD++;\n}'
  expect(['Tick', 'TOD', 'TOD++', '4', '99', 'x'].map((name) => lineOfAnchor(text, name))).toEqual([
    5,
    3,
    6,
    4,
    7,
    undefined,
  ])
  expect(parseLabLink('line:a%20b.c#struct%20PCB')).toEqual({
    kind: 'line',
    file: 'a b.c',
    anchor: 'struct PCB',
  })
  expect(parseLabLink('javascript:alert(1)')).toBeUndefined()
})

test.each([
  ['minutes: 25', 'minutes:\u00A025', 'no-break space'],
  ['minutes: 25', 'minutes: 25\u00A0', 'no-break space'],
  ['  - id: xp', '\u00A0 - id: xp', 'no-break space'],
  ['- id: xp', '-\u00A0id: xp', 'no-break space'],
  ['- id: xp', '– id: xp', 'en dash'],
])('%j pasted as %j is named first, on its line', (find, replace, cause) => {
  expect(errorsAfter('lab.yaml', find, replace)[0]).toMatchObject({
    text: expect.stringContaining(replace),
    message: expect.stringContaining(cause),
  })
})

test('a no-break space in a sentence is no mistake', () => {
  expect(errorsAfter('lab.yaml', 'title: The ', 'title: The\u00A0')).toEqual([])
})
