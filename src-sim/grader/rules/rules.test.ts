import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import manual from '../../../docs/lab-rules.md?raw'
import { RUN_FUNCTIONS } from '../measures/functions'
import { replayed } from '../testing/course'
import { judged, timesharing } from '../testing/small-lab'

const PROGRAMS = [
  'int flag; int main(void) { for (int i = 0; ; i++) if (i == 700) { flag = 1; flag = 0; } }',
  'void nap(int n) { while (n-- > 2) sleep(4); } int main(void) { nap(5); putchar(65); putchar(55); return 0; }',
  'int main(void) { for (;;); }',
]
const right = timesharing(PROGRAMS)
const check = (rule, project = right) => judged(project, { kind: 'rule', ...rule }, { ticks: 40 })
const messageOf = (rule, project = right) => {
  const { passed, message } = check(rule, project)
  return passed ? 'passed' : message
}

test("the manual's examples hold of a right kernel, and it lists every function", () => {
  for (const rule of parse(/```yaml([^`]*)```/.exec(manual)![1]).expect)
    expect(messageOf(rule)).toBe('passed')
  for (const name of RUN_FUNCTIONS.keys()) expect(manual).toContain(`\`${name}(`)
})

describe('at the end of a run', () => {
  test('functions give the measures, the processes and the text', () => {
    const facts = {
      'ticks()': '40',
      'TOD + QUANTUM': '42',
      'ProcTable[1].status': 'EXITED',
      'processes() * 10 + idle()': '33',
      'name(1)': 'P1',
      'count(p, ready(p)) * 10 + ended(1) + blocked(1)': '21',
      'requests(5) * 10 + requests(5, 0)': '30',
      'entries("service", 1)': '6',
      'sum(p, ticks(p)) == ticks()': '1',
      'abs(sum(p, share(p)) + overhead() - 100) < 0.001': '1',
      'cpu(0, 0, 10) + cpu(0, 10) == cpu(0) && cpu(0, 0, 10) > 0': '1',
      'sum(p, turns(p)) - switches()': '1',
      'turn_ticks(2, 1)': '2',
      'highest(p, longest_wait(p)) == longest_wait()': '1',
      'lowest(p, waited(p))': '0',
      'kernel_cycles("timer") > 62 && missed_ticks() == 0': '1',
      'sum(i, 0, 5, i * i)': '30',
      'quoted(text(console(1)))': '"A7"',
      'matches(text(1), "^[A-Z]\\d$") && !matches(text(1), "\\d\\d")': '1',
      'word_at(0, in(0, &flag)) == *(int *)physical(0, in(0, &flag))': '1',
      'mode() == "user" ? hex(max(255, 3)) : routine()': '0x000000FF',
      '10 / 4.0 + min(1, 2)': '3.5',
    }
    const message = Object.keys(facts).map((expression) => `{${expression}}`)
    const shown = messageOf({ that: 0, message: message.join(' | ') })
    expect(shown.split(' | ')).toEqual(Object.values(facts))
  })

  test('a rule with no message shows the values that decided it', () => {
    expect(messageOf({ that: 'TOD > 0 && all(p, ProcTable[p].status == READY)' })).toBe(
      'At cycle 405,000, `TOD > 0 && all(p, ProcTable[p].status == READY)` does not hold: ' +
        '`p` is 1, `ProcTable[p].status` is EXITED and `READY` is READY.',
    )
  })
})

describe('always', () => {
  const skips = timesharing(PROGRAMS, ['TOD = TOD + 1', 'TOD = TOD + 1 + (TOD == 6)'])

  test('holds of a right kernel, and leads to the first cycle that breaks it', () => {
    const rule = { always: 'TOD == ticks()', message: '`TOD` is {TOD} after {ticks()} ticks. {{}}' }
    expect(messageOf(rule)).toBe('passed')
    const { message, counterexample } = check(rule, skips)
    expect(message).toBe('`TOD` is 8 after 7 ticks. {}')
    expect(Math.floor(counterexample!.cycle / 10_000)).toBe(7)
    expect(replayed(counterexample!).kernelStay).toBeUndefined()
  })

  test("sees a process's variable change and change back within one turn", () => {
    expect(messageOf({ always: 'in(0, flag) == 0' })).toContain('`in(0, flag)` is 1')
  })

  test('after an event lasts for `within` ticks, or `until`', () => {
    const asleep = { after: 'service', when: 'service() == 5', always: 'running() != 1' }
    expect(messageOf({ ...asleep, within: 'old(R0)' })).toBe('passed')
    expect(messageOf({ ...asleep, within: 12 })).toContain('`running()` is 1')
    expect(messageOf({ ...asleep, until: 'ready(1)' })).toBe('passed')
  })

  test('the advice is the first that the evidence supports', () => {
    const advice = [
      { when: 'TOD < ticks()', say: 'It is behind.' },
      { when: 'TOD > ticks()', say: 'It is {TOD - ticks()} ahead.' },
      { say: 'Look again.' },
    ]
    const rule = { always: 'TOD == ticks()', message: 'Wrong.', advice }
    expect(messageOf(rule, skips)).toBe('Wrong. It is 1 ahead.')
  })
})

describe('eventually', () => {
  const wakes = {
    at: 'service',
    when: 'service() == 5',
    let: { p: 'running()', n: 'R0' },
    eventually: 'ready(p)',
  }

  test('has until the handler of its last tick returns', () => {
    expect(messageOf({ ...wakes, within: 'n' })).toBe('passed')
    expect(messageOf({ ...wakes, within: 'n - 1' })).toMatch(
      /^`ready\(p\)` did not come to hold within 3 ticks of cycle 2\d,\d+\. It is now cycle 50,\d+: `ready\(p\)` is 0\.$/,
    )
  })

  test('without a limit must hold by the end, for each process', () => {
    const rule = { forEach: 'p', eventually: 'running() == p' }
    expect(messageOf(rule)).toBe('passed')
    const starves = timesharing(PROGRAMS, ['(turn + 1) % N', '(turn + 1) % 2'])
    expect(messageOf(rule, starves)).toContain('did not come to hold for P2 after cycle')
  })

  test('is not judged where the run ends before its limit', () => {
    expect(messageOf({ eventually: 0, within: 41 })).toBe('passed')
    expect(messageOf({ eventually: 0, within: 40 })).toContain('within 40 ticks')
  })
})

describe('events', () => {
  test.each([
    [{ at: 'timer', that: 'TOD == ticks() - 1 && mode() == "kernel"' }],
    [{ after: 'timer', forEach: 'p', that: 'TOD == old(TOD) + 1 && cpu(p) == old(cpu(p))' }],
    [{ at: 'switch', that: 'running() != interrupted() && entry(running()) == Cur' }],
    [{ at: ['return'], that: 'TOD - old(TOD) == (cause() == "timer")' }],
    [{ at: { write: 'Cur' }, when: 'cause() != "boot"', that: 'routine() == "Scheduler"' }],
    [{ at: { label: 'nap' }, that: 'n == 5 && running() == 1' }],
    [{ at: { label: 'LoadPageMap' }, that: 'routine() == "LoadPageMap"' }],
  ])('%j holds, and its opposite does not', (rule) => {
    expect(messageOf(rule)).toBe('passed')
    expect(messageOf({ ...rule, that: `!(${rule.that})` })).toContain('does not hold')
  })

  test('one that never comes fails the rule, unless that is optional', () => {
    const rule = { at: ['mouse', 'fault'], that: 1 }
    expect(messageOf(rule)).toContain('no mouse interrupt or illegal instruction or fault')
    expect(messageOf({ ...rule, ifNever: 'None in {ticks()} ticks.' })).toBe('None in 40 ticks.')
    expect(messageOf({ ...rule, optional: true })).toBe('passed')
  })

  test('a mouse click is an input', () => {
    const rule = { kind: 'rule', at: 'mouse', that: 0, message: 'Tick {ticks()}.' }
    const { message, counterexample } = judged(right, rule, {
      inputs: [{ tick: 3.5, click: [7, 9] }],
    })
    expect(message).toBe('Tick 3.')
    expect(counterexample!.inputs).toEqual([{ kind: 'click', cycle: 35_000, x: 7, y: 9 }])
  })
})

test.each([
  [{ always: 'Uptime > 0' }, 'The kernel has no `Uptime`.'],
  [{ at: { label: 'Dispatch' }, that: 1 }, 'The kernel has no `Dispatch`.'],
  [{ that: '1 / missed_ticks()' }, 'It divides by zero.'],
  [{ that: 'cpu(-1)' }, 'There is no process -1.'],
  [{ that: 'length(text(99))' }, 'no console 99'],
  [{ that: 'ProcTable[0]' }, 'is not a number'],
  [{ that: 'all(i, 1e300, 1.0 / 0, all(j, 0, 1e9, 1))' }, 'too costly'],
])('%j fails the check with the reason', (rule, reason) => {
  expect(messageOf(rule)).toContain(reason)
})

test('a kernel that freezes fails every rule with that reason', () => {
  const frozen = timesharing(PROGRAMS, ['WakeSleepers();', 'while (TOD == 3);'])
  expect(messageOf({ eventually: 'TOD == 9' }, frozen)).toContain('The kernel froze')
  expect(messageOf({ always: 1 }, frozen)).toContain('The kernel froze')
})
