version: 2
id: round-robin
title: Round-robin scheduling
order: 4
goal: Write the scheduler that makes three processes take turns on one CPU.
minutes: 35
open: [kernel.c]
closing: closing.md
shared:
  clock.uasm: <library>/kernel/clock.uasm
  stubs.uasm: <library>/starters/stubs.uasm
  kernel.h: <library>/starters/kernel.h

runs:
  - name: as-given
    project: starter
    ticks: 12

  # These last for a number of turns, so that they suit any quantum up to 300 ticks.
  - name: as-written
    ticks: 4000
    switches: 12
  - name: three
    mayIdle: false
    programs:
      - &p0
        name: P0
        sources: &busy [<library>/checks/fill.uasm, <library>/checks/work.uasm]
        defines: { MARK: 0xA0 }
      - &p1 { name: P1, sources: *busy, defines: { MARK: 0xB1 } }
      - &p2 { name: P2, sources: *busy, defines: { MARK: 0xC2 } }
    ticks: 2000
    switches: 100
    variants: [{ timerPeriod: 1201 }, { timerPeriod: 1567 }]
  - name: five
    mayIdle: false
    programs:
      - *p0
      - *p1
      - *p2
      - { name: P3, sources: *busy, defines: { MARK: 0xD3 } }
      - { name: P4, sources: *busy, defines: { MARK: 0xE4 } }
    ticks: 3100
    switches: 16
    variants: [{ timerPeriod: 1500, seed: 3 }]
  - name: asking
    mayIdle: false
    variants: [{ seed: 2 }]
    programs:
      - {
          name: P0,
          sources: &asker [<library>/checks/fill.uasm, checks/asker.uasm],
          defines: { MARK: 0xA0 },
        }
      - { name: P1, sources: *asker, defines: { MARK: 0xB1 } }
      - { name: P2, sources: *asker, defines: { MARK: 0xC2 } }
    ticks: 1000
    switches: 7

steps:
  - title: Three processes, one CPU
    text: steps/1-processes.md
    hints:
      - After a tick the stub resumes whatever is in `UserMState`. Does anything change what is there?
    questions:
      - id: before
        ask: With `Scheduler()` empty, the machine runs for 12 ticks. What percentage of the cycles does P1 get?
        run: as-given
        measure: { kind: share, process: 1 }
        explain: >-
          P1 gets {answer}. The timer interrupts P0 all right, but each time the stub finds P0's
          registers in `UserMState` and goes back to it. An interrupt gives the kernel the chance to
          switch; it does not switch by itself.

  - title: Write the scheduler
    text: steps/2-scheduler.md
    files: [kernel.c]
    hints:
      - C copies a whole struct with one `=`, so you need no loop. `UserMState` and `ProcTable[Cur].state` are both a `struct MState`.
      - The order matters. Until you change it, `Cur` is the process that was interrupted, and that is whose entry `UserMState` belongs in.
      - '`(Cur + 1) % N` counts 0, 1, 2, 0, 1, 2 when `N` is 3.'
      - |
        The first line is below. The third is the same with its two sides exchanged.

        ```c
        ProcTable[Cur].state = UserMState;
        ```
    checks:
      - id: turns
        title: Three processes take turns
        points: 2
        run: three
        expect: [{ kind: turns }]
      - id: resumes
        title: Each goes on from where it was, wherever it is interrupted
        points: 3
        run: three
        expect:
          - { kind: resumes, memory: true }
          - { kind: turns }
          - { kind: transparent, switches: true }
      - id: any-number
        title: Five processes take turns too
        points: 2
        run: five
        expect: [{ kind: turns }, { kind: resumes }]
      - id: who-am-i
        title: The kernel knows which process is running
        run: asking
        expect:
          - { kind: turns, rounds: 1 }
          - { kind: resumes, memory: true }
          - { kind: service, number: 8, returns: process }
          - { kind: service, number: 3, returns: ticks }

  - title: Watch a switch
    text: steps/3-watch.md
    hints:
      - P0 runs first, without any switch. Count on from there.
    questions:
      - id: fifth-switch
        ask: Which process is running just after your kernel's fifth context switch?
        run: as-written
        at: { event: switch, count: 5 }
        measure: { kind: process }
        choices: [P0, P1, P2]
        explain: It is {answer}. Round robin from P0 switches to P1, P2, P0, P1, P2.

  - title: Change the quantum
    text: steps/4-quantum.md
    files: [kernel.c]
    hints:
      - A longer turn for P1 also means longer turns for the two it has to wait for.
    questions:
      - id: share
        ask: With a quantum of 8 ticks in place of 2, what share of the CPU does P1 get in the long run?
        run: as-written
        at: { event: switch, count: 12 }
        measure: { kind: share, process: 1 }
        choices:
          - { label: Much less than a third, atMost: 25 }
          - { label: About a third, atLeast: 25, atMost: 40 }
          - { label: Much more than a third, atLeast: 40 }
        explain: >-
          With your kernel P1 gets {answer}. The quantum sets how long the turns are, and everyone's
          are equally long. What the three do not get between them is the kernel's.
    checks:
      - id: quantum
        title: Every turn lasts QUANTUM ticks
        points: 2
        run: three
        expect: [{ kind: quantum }]
