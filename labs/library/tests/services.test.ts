import { describe, expect, test } from 'vitest'
import { System } from './testing/system'

const SPIN = 'BR(.)'
const ECHO = 'again: SVC(SVC_GETCHAR) SVC(SVC_PUTCHAR) BR(again)'
const main = (body) => `int main(void) { ${body} return 0; }`

test('one process runs alone, and the machine halts when it exits', () => {
  const system = System.running([
    main('sleep(3); yield(); printf("%d at %d", getpid(), time_of_day());'),
  ])
  expect(system.run(10).screen(0)).toBe('0 at 3')
  expect(system.machine.status).toBe('halted')
})

test('sixteen processes share the CPU, each with its own memory and console', () => {
  const counter = `SVC(SVC_GETPID) ADDC(R0, 'a', R0) ST(R0, mine)
    again: CMOVE(5000, R1) work: SUBC(R1, 1, R1) BNE(R1, work)
    LD(mine, R0) SVC(SVC_PUTCHAR) BR(again) mine: LONG(0)`
  const system = System.running(Array(16).fill(counter))
  const used = system.usage(320)
  for (let id = 0; id < 16; id++) {
    expect(used[id] / 200_000).toBeCloseTo(0.95, 1)
    expect(system.screen(id)).toMatch(new RegExp(`^${String.fromCharCode(97 + id)}{15,}$`))
  }
})

test('a service changes no register but R0', () => {
  const registers = Array.from({ length: 29 }, (_, index) => index + 1)
  const services = ['GETCHAR', 'PUTCHAR', 'TOD', 'YIELD', 'SLEEP', 'WAIT', 'SIGNAL', 'GETPID']
  const careful = [
    ...registers.map((r) => `CMOVE(${-100 - r}, R${r})`),
    ...services.map((name) => `CMOVE(2, R0) SVC(SVC_${name})`),
    ...registers.map((r) => `CMPEQC(R${r}, ${-100 - r}, R0) BF(R0, .)`),
    "CMOVE('Y', R0) SVC(SVC_PUTCHAR) BR(.)",
  ].join('\n')
  expect(System.running([careful, SPIN, SPIN]).run(3).type(0, 'k').run(40).screen(0)).toBe('\x02Y')
})

test('bad arguments get -1 or do nothing, and a status other than 0 is reported', () => {
  const system = System.running([
    `int main(void) {
      int bad[] = {-1, 16, 0x7FFFFFFF, -0x7FFFFFFF - 1};
      for (int i = 0; i < 4; i++) printf("%d %d ", __svc(SVC_WAIT, bad[i]), __svc(SVC_SIGNAL, bad[i]));
      printf("%d %d %d ", __svc(SVC_SLEEP, -5), __svc(SVC_SLEEP, bad[3]), __svc(SVC_SLEEP, 0));
      __svc(SVC_PUTCHAR, 0x7FFFFF41);
      return 7;
    }`,
    main('sleep(0x7FFFFFFF); putchar(33);'),
    SPIN,
  ]).run(60)
  expect(system.screen(0)).toBe(`${'-1 '.repeat(10)}0 A\n[P0 exited with status 7.]\n`)
  expect(system.screen(1)).toBe('')
  expect(system.usage(10).map(Boolean)).toEqual([false, false, true, false])
})

test('sleepers wake at their tick, and the idle process runs meanwhile', () => {
  const sleeper = (ticks) =>
    main(
      `for (int i = 0; i < 3; i++) { sleep(${ticks}); int now = time_of_day(); printf("%d ", now); } getchar();`,
    )
  const system = System.running([sleeper(7), sleeper(11), sleeper(30)])
  expect(system.usage(100)[3]).toBeGreaterThan(900_000)
  expect([0, 1, 2].map((id) => system.screen(id))).toEqual(['7 14 21 ', '11 22 33 ', '30 60 90 '])
})

test('yield gives the CPU to the next process at once', () => {
  const polite = 'again: SVC(SVC_YIELD) BR(again)'
  const [first, busy, third] = System.running([polite, SPIN, polite]).usage(40)
  expect(first + third).toBeLessThan(100)
  expect(busy).toBeGreaterThan(350_000)
})

describe('input', () => {
  test('blocks without using the CPU, and goes to the process of its console', () => {
    const system = System.running([ECHO, ECHO, ECHO]).run(1)
    expect(system.usage(20).map(Boolean)).toEqual([false, false, false, true])
    system.type(2, 'two\r').type(0, 'zero').type(2, 'more').run(3)
    expect([0, 1, 2].map((id) => system.screen(id))).toEqual(['zero', '', 'two\nmore'])
  })

  test('wakes its process before the next tick when the machine is idle', () => {
    expect(System.running([ECHO, ECHO, ECHO]).run(2.1).type(1, 'x').run(0.2).screen(1)).toBe('x')
  })

  test('that is pasted or typed ahead is all kept', () => {
    const text = Array.from({ length: 1000 }, (_, index) => `${index},`).join('')
    const system = System.running([`CMOVE(200, R0) SVC(SVC_SLEEP) ${ECHO}`, SPIN, SPIN])
    expect(system.type(0, text).run(1200).screen(0)).toBe(text)
  })
})

describe('semaphores', () => {
  const order = (sources) => {
    const system = System.running(sources)
    const printed = []
    const ignore = () => {}
    const output = (_, __, code) => printed.push(String.fromCharCode(code))
    system.machine.observer = {
      enterKernel: ignore,
      enterUser: ignore,
      tick: ignore,
      key: ignore,
      output,
    }
    system.run(200)
    return printed.join('')
  }

  test('let one process in at a time, in the order of asking', () => {
    const locker = (delay, name) =>
      main(`sleep(${delay}); for (int i = 0; i < 2; i++) {
        sem_wait(15); putchar('${name}'); sleep(9); putchar('.'); sem_signal(15); }`)
    expect(order([locker(1, 'a'), locker(6, 'b'), locker(3, 'c')])).toBe('a.c.b.a.c.b.')
  })

  test('count signals that nobody is waiting for', () => {
    const consumer = main("sleep(5); for (;;) { sem_wait(0); putchar('x'); }")
    expect(order([main('sem_signal(0); sem_signal(0); sem_signal(1);'), consumer, SPIN])).toBe(
      'xxx',
    )
  })
})
