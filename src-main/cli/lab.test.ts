import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { builtInLab, builtInLabs } from '@sim/grader/built-in-labs'
import { movedInto } from '@sim/grader/format/lab-folder'
import { copyFolder } from '../../scripts/copy-folder'
import { REPOSITORY, test } from './testing/shell'

test('lab list gives the course in order', async ({ shell }) => {
  const { status, stdout } = await shell.timeslice('lab', 'list', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(stdout)).toMatchObject(builtInLabs().map(({ id, title }) => ({ id, title })))
})

test('lab start writes the starter, and never over anything', async ({ shell }) => {
  expect((await shell.timeslice('lab', 'start', 'round-robin', 'é/lab 4')).status).toBe(0)
  for (const [path, text] of Object.entries(builtInLab('round-robin')!.starter))
    expect(String(shell.read(`é/lab 4/${path}`))).toBe(text)

  shell.write(movedInto('é/lab 4', { 'kernel.c': 'my work' }))
  const again = await shell.timeslice('lab', 'start', 'round-robin', 'é/lab 4')
  expect([again.status, again.stderr]).toEqual([2, expect.stringContaining('not empty')])
  expect(String(shell.read('é/lab 4/kernel.c'))).toBe('my work')
})

test("a teacher's lab of version 1 verifies, and its flaws are told apart by exit status", async ({
  shell,
}) => {
  copyFolder(join(REPOSITORY, 'src-main/cli/grading/fixtures/lab-v1'), join(shell.folder, 'mine'))
  const sound = await shell.timeslice('lab', 'verify', 'mine')
  expect([sound.status, sound.stdout]).toEqual([0, expect.stringContaining('is verified')])

  const yaml = String(shell.read('mine/lab.yaml'))
  shell.write(movedInto('mine', { 'lab.yaml': yaml.replace('HELLOBETA', 'HELLO') }))
  const unsound = await shell.timeslice('lab', 'verify', 'mine')
  expect([unsound.status, unsound.stdout]).toEqual([1, expect.stringContaining('FAIL  solution')])

  shell.write(movedInto('mine', { 'lab.yaml': yaml.replace('minutes: 15', 'minutes: few') }))
  const malformed = await shell.timeslice('lab', 'verify', 'mine')
  expect(malformed.status).toBe(2)
  expect(malformed.stderr).toMatch(
    /^mine.lab\.yaml:5:10: error: 'minutes': This must be a number\.\n.*minutes: few\n.*\^/,
  )
})

test('lab start --solution gives a whole project, from a lab that has a solution', async ({
  shell,
}) => {
  expect(
    (await shell.timeslice('lab', 'start', 'round-robin', 'solved', '--solution')).status,
  ).toBe(0)
  expect((await shell.timeslice('run', 'solved', '--cycles', '300000')).stdout).toMatch(/A+B+C/)

  shell.write(movedInto('packed', builtInLab('round-robin')!.files))
  const none = await shell.timeslice('lab', 'start', 'packed', 'unsolved', '--solution')
  expect([none.status, none.stderr]).toEqual([2, expect.stringContaining('has no solution')])
})

test('lab verify --mutate lists survivors in the form that excuses them', async ({ shell }) => {
  copyFolder(join(REPOSITORY, 'src-main/cli/grading/fixtures/lab-v1'), join(shell.folder, 'mine'))
  const append = (file, text) => shell.write({ [file]: `${shell.read(file)}\n${text}\n` })
  const mutate = (...more) => shell.timeslice('lab', 'verify', 'mine', '--mutate', ...more)
  const loose = await mutate()
  expect([loose.status, loose.stdout]).toEqual([
    1,
    expect.stringMatching(/FAIL +a mutant of keyboard.uasm:\d+/),
  ])

  const entries = loose.stdout
    .match(/^ +- file: .*\n.*\n.*\n/gm)
    .map((entry) => `${entry}          because: So.\n`)
  append('mine/proof/proof.yaml', `equivalent:\n${entries.join('')}`)
  const excused = await mutate()
  expect([excused.status, excused.stdout]).toEqual([
    0,
    expect.stringMatching(/[1-9]\d* killed, [1-9]\d* excused, 0 surviving/),
  ])

  append('mine/proof/proof.yaml', '        - { file: keyboard.uasm, line: RDCHAR(), because: So. }')
  expect((await mutate()).stdout).toContain(
    'no survivor needs the excuse for keyboard.uasm: RDCHAR()',
  )
  expect((await mutate('--only', 'boot.uasm')).status).toBe(2)
})

test('the lab that docs/writing-a-lab.md builds from nothing works as it says', async ({
  shell,
}) => {
  const page = readFileSync(join(REPOSITORY, 'docs', 'writing-a-lab.md'), 'utf8')
  // Each file is a fenced block after a paragraph that starts with its path.
  for (const [, path, text] of page.matchAll(/^`([\w/.-]+)`(?:[^\n]+\n)+\n```\w+\n(.*?)^```/gms)) {
    shell.write(movedInto('shout', { [path]: text }))
  }
  const commands = [...page.matchAll(/^timeslice ((?:lab|grade) .*)$/gm)]
  const results = []
  for (const [, command] of commands) results.push(await shell.timeslice(...command.split(' ')))
  expect(results).toMatchObject([
    { status: 0, stdout: expect.stringMatching(/ok +mistake "R0 is not put back"[^]*is verified/) },
    { status: 0, stdout: expect.stringContaining('Started "Shout" in my-attempt') },
    { status: 1, stdout: expect.stringContaining('The machine halted at cycle') },
  ])
})
