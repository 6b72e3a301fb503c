version: 2
id: quantum
title: Choosing the quantum
order: 5
goal: Measure what a short quantum costs and what a long one costs, and choose one that meets a target for both.
minutes: 40
open: [kernel.c]
closing: closing.md
shared:
  clock.uasm: <library>/kernel/clock.uasm
  stubs.uasm: <library>/starters/stubs.uasm
  kernel.h: <library>/starters/kernel.h

runs:
  - name: as-given
    project: starter
    ticks: 60
  - name: six
    project: starter
    programs:
      - { name: P0, sources: [crunch.c] }
      - { name: P1, sources: [crunch.c] }
      - { name: P2, sources: [crunch.c] }
      - { name: P3, sources: [crunch.c] }
      - { name: P4, sources: [crunch.c] }
      - { name: P5, sources: [crunch.c] }
    constants: { QUANTUM: 7 }
    ticks: 150
  - name: four-busy
    mayIdle: false
    programs:
      - &p0
        name: P0
        sources: &busy [<library>/checks/fill.uasm, <library>/checks/work.uasm]
        defines: { MARK: 0xA0 }
      - &p1 { name: P1, sources: *busy, defines: { MARK: 0xB1 } }
      - &p2 { name: P2, sources: *busy, defines: { MARK: 0xC2 } }
      - { name: P3, sources: *busy, defines: { MARK: 0xD3 } }
    ticks: 1300
    switches: 12
    variants: [{ timerPeriod: 1000 }, { timerPeriod: 1013, seed: 2 }]
  - name: one-yields
    mayIdle: false
    programs:
      - *p0
      - *p1
      - *p2
      - name: P3
        sources: [<library>/checks/fill.uasm, checks/yielder.uasm]
        defines: { MARK: 0xD3 }
    ticks: 2000
    switches: 24
    variants: [{ timerPeriod: 1000 }, { timerPeriod: 1171, seed: 2 }]
  - name: first-yields
    mayIdle: false
    programs:
      - {
          name: P0,
          sources: &fitful [<library>/checks/fill.uasm, checks/fitful.uasm],
          defines: { MARK: 0xA0 },
        }
      - *p1
      - *p2
    constants: { QUANTUM: 3 }
    ticks: 2000
    switches: 30
  - name: neighbours-yield
    mayIdle: false
    programs:
      - *p0
      - { name: P1, sources: *fitful, defines: { MARK: 0xB1 } }
      - {
          name: P2,
          sources: &yielder [<library>/checks/fill.uasm, checks/yielder.uasm],
          defines: { MARK: 0xC2 },
        }
      - { name: P3, sources: *busy, defines: { MARK: 0xD3 } }
      - { name: P4, sources: *yielder, defines: { MARK: 0xE4 } }
      - { name: P5, sources: *busy, defines: { MARK: 0xF5 } }
      - { name: P6, sources: *fitful, defines: { MARK: 0x96 } }
    constants: { QUANTUM: 8 }
    ticks: 2000
    switches: 36
  - name: pair-yields
    mayIdle: false
    programs:
      - { name: P0, sources: *yielder, defines: { MARK: 0xA0 } }
      - { name: P1, sources: *fitful, defines: { MARK: 0xB1 } }
    constants: { QUANTUM: 1 }
    ticks: 2000
    switches: 30
  - name: yields-alone
    mayIdle: false
    programs: [{ name: P0, sources: *yielder, defines: { MARK: 0xA0 } }]
    ticks: 10

  - name: fast-four
    kernel: &fast [stubs.uasm, switch.uasm, kernel.c, traps.c]
    mayIdle: false
    programs: [*p0, *p1, *p2, { name: P3, sources: *busy, defines: { MARK: 0xD3 } }]
    ticks: 100
  - name: fast-mixed
    kernel: *fast
    mayIdle: false
    programs: [*p0, { name: P1, sources: *yielder, defines: { MARK: 0xB1 } }, *p2]
    ticks: 60

steps:
  - title: Measure the overhead
    text: steps/1-overhead.md
    table: &runs
      run: four-busy
      vary: QUANTUM
      columns:
        - { title: Overhead, measure: { kind: overhead } }
        - { title: Longest wait, measure: { kind: longest-wait } }
    hints:
      - The stub stores 31 registers and loads 31. `Scheduler()` copies 31 words twice, and each word takes a load and a store.
      - Add some 50 cycles for the calls and the arithmetic, and compare the total with the 1,000 cycles of a tick.
    questions:
      - id: overhead
        ask: With a switch at every tick, and 1,000 cycles in a tick, how much of the machine does the kernel use?
        run: as-given
        measure: { kind: overhead }
        choices:
          - { label: Under 5%, atMost: 5 }
          - { label: 5% to 15%, atLeast: 5, atMost: 15 }
          - { label: 15% to 40%, atLeast: 15, atMost: 40 }
          - { label: Over 40%, atLeast: 40 }
        explain: >-
          The kernel uses {answer}, most of it to move registers: into `UserMState`, into the
          table, out of the table, and back into the CPU.

  - title: Measure the wait
    text: steps/2-response.md
    table: *runs
    hints:
      - Between two of its own turns, how many other processes does each one wait for?
    questions:
      - id: wait
        ask: Six busy processes take turns with a quantum of 7 ticks. How many ticks is the longest that one waits for the CPU?
        run: six
        measure: { kind: longest-wait }
        tolerance: 3
        explain: >-
          The longest wait is {answer}: five other turns of 7 ticks each, and the moment that the
          kernel takes to switch back. At 60 ticks a second, that is 0.6 seconds.
    written:
      - id: floor
        ask: As the quantum grows, what value does the overhead approach, and which code is still running then?

  - title: Meet both targets
    text: steps/3-choose.md
    table: *runs
    files: [kernel.c]
    hints:
      - The overhead target gives the quantum a lower limit, and the wait gives it an upper one.
      - The longest wait is a little over 3 × `QUANTUM` ticks. Find the largest quantum for which that is within 20.
    checks:
      - id: overhead
        title: Overhead is at most 14%
        points: 3
        run: four-busy
        expect:
          - { kind: turns }
          - { kind: resumes, memory: true }
          - kind: target
            measure: { kind: overhead }
            atMost: 14
            ifMore: The kernel switches too often, or each switch costs too much. A longer quantum spreads the cost of each switch over more ticks.
      - id: response
        title: No process waits more than 20 ticks
        points: 3
        run: four-busy
        expect:
          - { kind: turns }
          - kind: target
            measure: { kind: longest-wait }
            atMost: 20
            ifMore: It has to sit out three whole turns, so the quantum must be shorter.

  - title: Give up the CPU early
    text: steps/4-yield.md
    layout: [timeline]
    files: [traps.c, kernel.c]
    hints:
      - The service needs two calls, to `Reply` and to `Scheduler`. Both work on `UserMState`. Whose registers are there after each?
      - Reply first. After `Scheduler()`, `UserMState` belongs to a process that asked for nothing.
      - Is P0, which follows P3, being cheated? `Clock_Handler` switches whenever `TOD` is a multiple of `QUANTUM`, so P0 gets only what P3 left over.
      - Keep a count of the ticks left in this turn. `Clock_Handler` takes one off, and switches when none are left.
      - Set that count to `QUANTUM` inside `Scheduler()`. Then it starts afresh at every switch, whatever the reason for it.
    checks:
      - id: yields
        title: yield() passes the CPU on
        points: 2
        run: &yielding [one-yields, first-yields, neighbours-yield, pair-yields]
        expect:
          - { kind: resumes, memory: true }
          - { kind: service, number: 4, returns: 0, yields: true }
          - { kind: turns }
        also:
          - run: yields-alone
            expect: [{ kind: resumes }, { kind: service, number: 4, returns: 0 }]
      - id: full-quantum
        title: The next process gets a full quantum
        points: 2
        run: *yielding
        expect:
          - { kind: service, number: 4, yields: true }
          - { kind: quantum }
          - { kind: counts-ticks }

  - title: Have it both ways
    text: steps/challenge.md
    challenge: true
    files: [switch.uasm]
    hints:
      - Each register is now stored twice and loaded twice on its way out, and again on its way in. How few times would do?
      - '`ST(R1, ProcTable+4, R0)` stores R1 in the entry that starts R0 bytes into the table. But first R0 has to be put somewhere.'
      - When you reload, the register that holds the entry's offset comes last.
      - A comparison gives 1 or 0, so multiplying by it wraps `Cur` without a branch.
    checks:
      - id: fast-switches
        title: Every tick switches, and services still work
        points: 2
        run: fast-mixed
        expect:
          - { kind: resumes, memory: true }
          - { kind: turns }
          - { kind: quantum, ticks: 1 }
          - { kind: counts-ticks }
          - { kind: service, number: 4, returns: 0, yields: true }
      - id: fast-overhead
        title: Overhead is at most 9%, with a switch at every tick
        points: 3
        run: fast-four
        expect:
          - { kind: resumes, memory: true }
          - { kind: turns }
          - { kind: quantum, ticks: 1 }
          - { kind: target, measure: { kind: overhead, fromTick: 2 }, atMost: 9 }
