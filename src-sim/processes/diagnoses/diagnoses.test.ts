import { describe, expect, test } from 'vitest'
import { diagnosesOfRun, freshRun } from '../../emulator/batch-run'
import { example } from '../../emulator/testing/projects'
import { labFolder, labIds, solutionOf } from '../../grader/testing/course'
import { BETA, build } from '../../project/testing/builds'
import { parse } from 'yaml'
import earlyBackUp from '../fixtures/early-back-up.uasm?raw'
import { system } from '../../machine/testing/machines'

const ROUND_ROBIN = example('round-robin')

function changed(files, file, find, replace) {
  expect(files[file]).toContain(find)
  return { ...files, [file]: files[file].replace(find, replace) }
}

function withManifest(files, fields) {
  const manifest = JSON.parse(files['timeslice.json'])
  return { ...files, 'timeslice.json': JSON.stringify({ ...manifest, ...fields }) }
}

/** Each diagnosis, with the text of its line. */
function diagnosed(files, cycles = 300_000) {
  const { program } = build({
    ...('timeslice.json' in files && { 'timeslice.json': '' }),
    ...files,
  })
  const run = freshRun(program)
  run.machine.run(cycles)
  return diagnosesOfRun(run).map((each) => ({
    ...each,
    text: program.debug.sources[each.file].split('\n')[each.line - 1].trim(),
  }))
}

function expectOnly(files, kind, message, text, cycles?) {
  expect(diagnosed(files, cycles)).toMatchObject([
    { kind, message: expect.stringMatching(message), text: expect.stringContaining(text) },
  ])
}

describe('a process that resumes wrongly', () => {
  const stub = (find, replace) => changed(ROUND_ROBIN, 'clock.uasm', find, replace)

  test('with a register that was not reloaded', () => {
    const files = stub('LD(UserMState+0, R0)', '')
    expectOnly(
      files,
      'changed-register',
      /P0 resumed with R0 = .* R0 is not reloaded/,
      'TicksLeft',
      15_000,
    )
  })

  test('with a register from the wrong place, names the load', () => {
    const files = stub('LD(UserMState+108, BP)', 'LD(UserMState+116, BP)')
    expect(diagnosed(files, 10_300)[0]).toMatchObject({
      kind: 'changed-register',
      message: expect.stringContaining(
        "That is SP's value: BP must be reloaded from `UserMState+108`",
      ),
      text: expect.stringContaining('LD(UserMState+116, BP)'),
    })
  })

  test('with a register that a store spoilt, names the store', () => {
    const files = changed(ROUND_ROBIN, 'kernel.c', 'TOD = TOD + 1;', 'UserMState.R[20] = ++TOD;')
    expectOnly(
      files,
      'changed-register',
      /R20 was saved in `UserMState`/,
      'UserMState.R[20] = ++TOD;',
    )
  })

  test('an instruction late, tells a forgotten SUBC from one that is undone', () => {
    const forgotten = stub('SUBC(XP, 4, XP)', '')
    expectOnly(forgotten, 'wrong-pc', /subtract 4 from XP before JMP/, 'JMP(XP)', 10_300)
    const undone = changed(
      forgotten,
      'clock.uasm',
      'CALL(Clock_Handler)',
      'CALL(Clock_Handler) SUBC(XP, 4, XP)',
    )
    expectOnly(
      undone,
      'wrong-pc',
      /SUBC\(XP, 4, XP\) at .* does back XP up/,
      'LD(UserMState+120, XP)',
      10_300,
    )
  })

  test("in another's address space", () => {
    const files = changed(
      ROUND_ROBIN,
      'kernel.c',
      'LoadPageMap(Cur);',
      'LoadPageMap(TOD == 6 ? 1 : Cur);',
    )
    expect(diagnosed(files, 61_000)[0]).toMatchObject({
      kind: 'wrong-space',
      message: expect.stringMatching(/P0 resumed at cycle .* in P1's address space/),
      text: expect.stringContaining('MMU_PAGE_MAP ='),
    })
  })
})

describe('an overrun', () => {
  test('of the stack, by recursion', () => {
    const deep =
      'static int Deep(int n) { return n ? Deep(n - 1) + 1 : 0; }\nvoid Clock_Handler(void) {\nif (TOD == 25) Deep(120);'
    const [first] = diagnosed(changed(ROUND_ROBIN, 'kernel.c', 'void Clock_Handler(void) {', deep))
    expect(first).toMatchObject({ kind: 'stack-overflow', text: expect.stringContaining('Deep(') })
    expect(first.message).toMatch(/`KernelStack` has room for 1,024 bytes/)
  })

  test('of the stack, into data, by a kernel in assembly', () => {
    const files = changed(
      { 'k.uasm': earlyBackUp },
      'k.uasm',
      'next: ',
      'ALLOCATE(31) PUSH(SP) PUSH(SP)\nnext: ',
    )
    expect(diagnosed(files)[0]).toMatchObject({
      kind: 'stack-overflow',
      message: expect.stringContaining('`Regs`'),
    })
  })

  test('of a 31-word struct, by save_all_regs', () => {
    const files = changed(
      ROUND_ROBIN,
      'clock.uasm',
      'ST(XP, UserMState+120)',
      'save_all_regs(UserMState)',
    )
    expect(diagnosed(files)[0]).toMatchObject({
      kind: 'overrun',
      message: expect.stringMatching(
        /ran past the 31 words of `UserMState`, into `\w+`. `save_all_regs` stores 32/,
      ),
      text: 'save_all_regs(UserMState)',
    })
  })
})

describe('the timer', () => {
  test('is off, though it has a handler', () => {
    const files = withManifest(ROUND_ROBIN, { machine: { mmu: 'paged' } })
    expectOnly(files, 'timer-off', /leads to `clock_h`, but the timer is off/, 'ST(R0', 3_000_000)
  })

  test('loses ticks, in a function that is named', () => {
    const slow =
      'static void Dawdle(void) { for (volatile int i = 0; i < 9000; i++); }\nvoid Clock_Handler(void) {\nif (TOD == 3) Dawdle();'
    const files = changed(ROUND_ROBIN, 'kernel.c', 'void Clock_Handler(void) {', slow)
    expectOnly(
      files,
      'lost-ticks',
      /lost at cycle 60,000: the kernel was still in `Dawdle`/,
      'Dawdle',
    )
  })
})

describe('waiting', () => {
  const starving = changed(
    ROUND_ROBIN,
    'kernel.c',
    'turn = (turn + 1) % N;',
    'turn = (turn + 1) % 2;',
  )

  test('of a ready process, for long', () => {
    expect(diagnosed(starving, 500_000)).toEqual([])
    expectOnly(
      starving,
      'starvation',
      /P2 is ready, but it had still not run 90 ticks after boot/,
      'Scheduler',
      1_000_000,
    )
  })

  test('is fair when the quantum is long', () => {
    const files = changed(ROUND_ROBIN, 'kernel.c', 'QUANTUM 2', 'QUANTUM 100')
    for (const cycles of [950_000, 1_950_000, 9_950_000])
      expect(diagnosed(files, cycles)).toEqual([])
  })

  test('can be switched off', () => {
    expect(
      diagnosed(withManifest(starving, { diagnoses: { starvation: false } }), 1_000_000),
    ).toEqual([])
  })

  test('in a circle, while another process runs on', () => {
    const taker = (one, other) => `#include <timeslice.h>
      int main(void) { sem_wait(${one}); sleep(3);
        sem_wait(${other}); }`
    const files = { ...ROUND_ROBIN, 'primes.c': taker(1, 2), 'collatz.c': taker(2, 1) }
    const message =
      /P0 and P1 are deadlocked: P0 waits for semaphore 2 \(primes.c:3\), which P1 holds; P1 waits for semaphore 1 \(collatz.c:3\), which P0 holds/
    expectOnly(files, 'deadlock', message, 'sem_wait(')
    expect(
      diagnosed({
        ...files,
        'collatz.c': taker(1, 2).replace('}', 'sem_signal(1); }'),
        'primes.c': taker(3, 4),
      }),
    ).toEqual([])
  })

  test('in a circle, on a kernel that has its processes ask again', () => {
    const files = changed(
      { 'k.uasm': earlyBackUp },
      'k.uasm',
      'EAT(fork, knife) PAUSE() BR(second)',
      'EAT(knife, fork) PAUSE() BR(second)',
    )
    expectOnly(
      files,
      'deadlock',
      /P0 waits for semaphore `knife` .* which P1 holds; P1 waits for semaphore `fork` .* which P0 holds/,
      'EAT(',
    )
  })
})

describe('a fault names the line that led to it', () => {
  test('in the kernel', () => {
    const files = changed(ROUND_ROBIN, 'clock.uasm', 'CALL(Clock_Handler)', 'CMOVE(-64, LP) RTN()')
    expectOnly(files, 'fault', /The kernel got there by RTN\(\) at clock.uasm/, 'RTN()')
  })

  test('in a process with no page map', () => {
    const files = changed(
      ROUND_ROBIN,
      'kernel.c',
      'LoadPageMap(Cur);',
      'ProcTable[1].pageMap = 0; LoadPageMap(Cur);',
    )
    expect(diagnosed(files)[0]).toMatchObject({
      kind: 'stray-jump',
      message: expect.stringContaining('`MMU_PAGE_MAP` was 0'),
    })
  })
})

describe('nothing right is accused', () => {
  test.each(['round-robin', 'isolation', 'runaway', 'vector-table'])('the example %s', (id) => {
    expect(diagnosed(example(id), 20_000_000)).toEqual([])
  })

  test('a kernel that backs XP up on entry', () => {
    for (const cycles of [100_000, 1_234_567, 20_000_000])
      expect(diagnosed({ 'k.uasm': earlyBackUp }, cycles)).toEqual([])
  })

  test('a request that is answered after the timer has kept it from being repeated', () => {
    const source = system({
      illegal: 'wait: CYCLE() CMPLTC(R0, 10001, R0) BT(R0, wait) SUBC(XP, 4, XP) JMP(XP)',
      timer: 'CMOVE(7, R0) JMP(XP)',
      user: 'SVC(1) BR(.)',
    })
    const files = { 'k.uasm': `${BETA}.options clock\n.macro VECTOR(to) BR(to)\n${source}` }
    expect(diagnosed(files, 15_000)).toEqual([])
  })

  test.each(labIds)('the solution of %s, and its alternatives', (id) => {
    const { alternatives = [] } = parse(labFolder(id)['proof/proof.yaml'])
    for (const { name, patch } of [{ name: 'solution', patch: [] }, ...alternatives]) {
      const files = solutionOf(id, ...patch)
      // One has a tick every 50 cycles, which its handler really cannot keep up with.
      const kinds = /"timerPeriod": 50\b/.test(files['timeslice.json']) ? ['lost-ticks'] : []
      expect([name, diagnosed(files, 4_000_000)]).toMatchObject([
        name,
        kinds.map((kind) => ({ kind })),
      ])
    }
  })
})
