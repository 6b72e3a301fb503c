import { spawnSync } from 'node:child_process'
import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { expect } from 'vitest'
import { movedInto } from '@sim/grader/format/lab-folder'
import { packZip } from '@sim/grader/submission'
import { copyFolder } from '../../scripts/copy-folder'
import { REPOSITORY, test } from './testing/shell'

const SECRET_RUN = `runs:
  # The secret word
  - name: secret
    programs: [{ name: P0, sources: [checks/secret.uasm] }]
    inputs: [{ cycle: 100, text: secret, every: 200 }]
    cycles: 5000
`
const MORE_CHECKS = `      - { id: secret, title: Secret, hidden: true, run: secret, expect: [{ kind: output, equals: SECRET, from: keyboard }] }
  - title: More
    text: step.md
    challenge: true
    checks: [{ id: more, title: More, points: 3, run: typing, expect: [{ kind: output, equals: x }] }]
`

function writeLab(shell) {
  const fixture = join(REPOSITORY, 'src-main/cli/grading/fixtures/lab-v1')
  copyFolder(fixture, join(shell.folder, 'shout'))
  const yaml = String(shell.read('shout/lab.yaml')).replaceAll('\r', '')
  shell.write({
    'shout/lab.yaml': yaml.replace('runs:\n', SECRET_RUN) + MORE_CHECKS,
    'shout/checks/secret.uasm': 'secret: BR(secret)',
    'shout/checks/hidden/notes.md': 'secret',
  })
}

const graded = async (shell, ...flags) => {
  const { status, stdout } = await shell.timeslice('grade', 'shout/solution', '--json', ...flags)
  return { status, ...JSON.parse(stdout)[0] }
}

test("the students' zip is a lab with no trace of what is hidden", async ({ shell }) => {
  writeLab(shell)
  const { stdout } = await shell.timeslice('lab', 'pack', 'shout', '-o', 'shout.zip')
  expect(stdout).toContain('without 1 hidden check')
  for (const [path, bytes] of Object.entries(unzipSync(shell.read('shout.zip'))))
    expect(path + strFromU8(bytes)).not.toMatch(/secret|solution|proof|saved_r0/i)
  expect(await graded(shell, '--lab', 'shout.zip')).toMatchObject({ score: 1, maxScore: 1 })
  expect(await graded(shell, '--lab', 'shout')).toMatchObject({ score: 2, status: 0 })
})

test('challenges count only when asked for', async ({ shell }) => {
  writeLab(shell)
  expect(await graded(shell, '--lab', 'shout', '--challenge')).toMatchObject({
    ...{ score: 2, maxScore: 2, challengeScore: 0, challengeMaxScore: 3, status: 1 },
  })
})

test.skipIf(process.platform === 'win32')(
  "the autograder runs in Gradescope's folders",
  async ({ shell }) => {
    writeLab(shell)
    await shell.timeslice('lab', 'pack', 'shout', '--gradescope', '-o', 'grader.zip')
    const bundle = unzipSync(shell.read('grader.zip'))
    shell.write({
      ...movedInto('autograder/source', bundle),
      'autograder/run_autograder': bundle.run_autograder,
    })
    const run = (script) => spawnSync('bash', [join(shell.folder, 'autograder', script)]).status
    const results = () => JSON.parse(String(shell.read('autograder/results/results.json')))
    expect(run('source/setup.sh')).toBe(0)

    shell.write({ 'autograder/submission/report.pdf': '' })
    expect([run('run_autograder'), results().score]).toEqual([0, 0])
    shell.write({
      'autograder/submission/Keyboard.uasm': shell.read('shout/solution/keyboard.uasm'),
    })
    expect([run('run_autograder'), results().score]).toEqual([0, 2])
    expect(results().tests.map((each) => each.visibility)).toEqual([undefined, 'after_published'])
  },
)

test('a lab may have 64 MB, in a folder or a zip', async ({ shell }) => {
  writeLab(shell)
  const pages = Array.from({ length: 9 }, (_, page) => `page${page}.md`)
  for (const page of pages) {
    shell.write({ [`shout/${page}`]: '' })
    truncateSync(join(shell.folder, 'shout', page), 8 << 20)
  }
  const zeros = Object.fromEntries(pages.map((page) => [page, new Uint8Array(8 << 20)]))
  shell.write({ 'big.zip': packZip({ ...zeros, 'lab.yaml': '' }) })
  for (const args of [
    ['verify', 'shout'],
    ['start', 'big.zip', 'mine'],
  ])
    expect((await shell.timeslice('lab', ...args)).stderr).toContain('add up to more than 64 MB')
})
