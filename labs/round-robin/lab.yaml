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
    variants: [{ timerPeriod: 1201 }]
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
  - name: one
    mayIdle: false
    programs: [*p0]
    constants: { QUANTUM: 2 }
    ticks: 8
    variants: [{ timerPeriod: 1500 }]
  - name: two
    mayIdle: false
    programs: [*p0, *p1]
    constants: { QUANTUM: 7 }
    ticks: 1000
    switches: 7
    variants: [{ timerPeriod: 1009 }]
  - name: twelve
    mayIdle: false
    programs:
      - *p0
      - *p1
      - *p2
      - { name: P3, sources: *busy, defines: { MARK: 0x19 } }
      - { name: P4, sources: *busy, defines: { MARK: 0x1c } }
      - { name: P5, sources: *busy, defines: { MARK: 0x1f } }
      - { name: P6, sources: *busy, defines: { MARK: 0x22 } }
      - { name: P7, sources: *busy, defines: { MARK: 0x25 } }
      - { name: P8, sources: *busy, defines: { MARK: 0x28 } }
      - { name: P9, sources: *busy, defines: { MARK: 0x2b } }
      - { name: P10, sources: *busy, defines: { MARK: 0x2e } }
      - { name: P11, sources: *busy, defines: { MARK: 0x31 } }
    constants: { QUANTUM: 1 }
    ticks: 8000
    switches: 26
    variants: [{ timerPeriod: 1500 }]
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
      - { name: P3, sources: *asker, defines: { MARK: 0xD3 } }
    ticks: 1600
    switches: 9

  - name: ring
    kernel: &messages [stubs.uasm, clock.uasm, kernel.c, messages.c]
    programs:
      - { name: P0, sources: &relay [checks/relay.uasm], defines: { NEXT: 2 } }
      - { name: P1, sources: *relay, defines: { NEXT: 0 } }
      - { name: P2, sources: *relay, defines: { NEXT: 3 } }
      - { name: P3, sources: *relay, defines: { NEXT: 1 } }
    constants: { QUANTUM: 2 }
    ticks: 60
    variants: [{ timerPeriod: 5000 }, { timerPeriod: 1201 }]
  - name: queue
    kernel: *messages
    programs:
      - { name: P0, sources: [checks/sender.uasm], defines: { AT: 20, TO: 2 } }
      - { name: P1, sources: [checks/sender.uasm], defines: { AT: 0, TO: 2 } }
      - { name: P2, sources: [checks/receiver.uasm], defines: { AT: 48 } }
      - { name: P3, sources: [checks/receiver.uasm], defines: { AT: 0 } }
      - { name: P4, sources: [checks/sender.uasm], defines: { AT: 32, TO: 2 } }
    constants: { QUANTUM: 2 }
    ticks: 120
    variants: [{ timerPeriod: 3000 }]
  - name: other-queue
    kernel: *messages
    programs:
      - { name: P0, sources: [checks/receiver.uasm], defines: { AT: 48 } }
      - { name: P1, sources: [checks/sender.uasm], defines: { AT: 20, TO: 0 } }
      - { name: P2, sources: [checks/sender.uasm], defines: { AT: 0, TO: 0 } }
    constants: { QUANTUM: 2 }
    ticks: 80
    variants: [{ timerPeriod: 3000 }]
  - name: deadlock
    kernel: *messages
    programs:
      - { name: P0, sources: [checks/stubborn.uasm], defines: { AT: 0, TO: 1 } }
      - { name: P1, sources: [checks/stubborn.uasm], defines: { AT: 9, TO: 0 } }
      - { name: P2, sources: [checks/receiver.uasm], defines: { AT: 0 } }
    constants: { QUANTUM: 2 }
    mayHalt: true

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
    layout: [consoles, cpu-time]
    files: [kernel.c]
    hints:
      - When `Scheduler()` starts, `UserMState` is the only copy of the interrupted process's registers. When it ends, what must be there?
      - C copies a whole struct with one `=`, so you need no loop. `UserMState` and `ProcTable[Cur].state` are both a `struct MState`.
      - |
        There are three things to do, and the order matters. Put the interrupted process's state away in its own entry, move `Cur` on, and fetch that process's state.

        ![The scheduler puts UserMState away in the table, advances Cur, and fetches the next entry](figures/switch.svg)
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
        title: Any number of processes take turns
        points: 2
        run: [five, two, twelve]
        expect: [{ kind: turns }, { kind: resumes }]
        also: [{ run: one, expect: [{ kind: resumes }] }]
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
    layout: [consoles, timeline]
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
        run: [three, two]
        expect: [{ kind: quantum }]

  - title: Messages
    text: steps/challenge.md
    challenge: true
    files: [messages.c]
    hints:
      - A process that you do not reply to makes the same request again at its next turn. That is one way to wait.
      - Keep for each process what it waits for, if anything. A sender also needs its place in the queue, and a number that only grows will do.
      - A waiting process's registers are in `ProcTable`, and not in `UserMState`. You can read its word there, and reply to it there.
      - A process waits only until its partner comes, even if it has not run since. Be careful not to count it as waiting after that.
    checks:
      - id: messages-pass
        title: A message goes round a ring of processes
        points: 2
        run: ring
        expect: [{ kind: output, startsWith: c2d3e1f0g2h3i1j0 }]
        advice: Each process prints the letter that it got and its own number, and sends the next letter on. It prints `!` for a wrong word or result.
      - id: messages-queue
        title: Senders wait, cheaply, and are served in order
        points: 2
        run: queue
        expect:
          - { kind: output, equals: '104' }
          - kind: target
            measure: { kind: visits, cause: service, process: 3 }
            atMost: 130
            ifMore: It only waits for a message, so it must give up the CPU.
        advice: P1, P0 and P4 send their numbers to P2, in that order. P2 prints them later. A sender prints `!` if it goes on too early.
        also:
          - run: other-queue
            expect: [{ kind: output, equals: '21' }]
            advice: P2 and later P1 send their numbers to P0, which prints them.
      - id: messages-deadlock
        title: A bad address is refused, and a deadlock is reported
        run: deadlock
        expect: [{ kind: output, equals: '01deadlock', from: anywhere }]
        advice: P0 and later P1 send to themselves, to −1 and to 3, and print their numbers if all three were refused. Then they send to each other.
