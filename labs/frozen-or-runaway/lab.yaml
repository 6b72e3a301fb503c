version: 2
id: frozen-or-runaway
title: Frozen or runaway
order: 8
goal: Trace a hung kernel back to its cause, and give the user a key that stops any process.
minutes: 60
open: [sleep.c]
closing: closing.md

runs:
  - name: undisturbed
    project: starter
    ticks: 120
  - name: hung
    project: starter
    inputs:
      - { tick: 50, console: 2, text: e }
      - { tick: 280, console: 0, text: "\x03" }
    ticks: 360
    kernelBudget: 10000000

  - name: sleepers
    programs:
      - { name: P0, sources: [<library>/checks/sleeper.uasm], console: 2, defines: { NAP: 7 } }
      - { name: P1, sources: [<library>/checks/sleeper.uasm], console: 3, defines: { NAP: 31 } }
      - { name: P2, sources: [<library>/checks/sleeper.uasm], console: 0, defines: { NAP: 12 } }
      - { name: P3, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 21 } }
    ticks: 200
    variants: [{ timerPeriod: 5003 }, { timerPeriod: 10000, seed: 2 }]
  # The keys come while each of the processes is running. Nobody types on console 1.
  - name: spinners
    programs: &spinners
      - {
          name: P0,
          sources: [checks/spinner.uasm],
          console: 2,
          defines: { MARK: 0x1100, DEPTH: 5 },
        }
      - {
          name: P1,
          sources: [checks/spinner.uasm],
          console: 3,
          defines: { MARK: 0x2200, DEPTH: 40 },
        }
      - {
          name: P2,
          sources: [checks/spinner.uasm],
          console: 0,
          defines: { MARK: 0x3300, DEPTH: 1 },
        }
      - {
          name: P3,
          sources: [checks/spinner.uasm],
          console: 1,
          defines: { MARK: 0x4400, DEPTH: 9 },
        }
    inputs:
      - { tick: 9.5, console: 2, text: "\x03" }
      - { tick: 14.5, console: 3, text: x }
      - { tick: 30.5, console: 2, text: r }
      - { tick: 47.5, console: 3, text: "\x03" }
      - { tick: 60.5, console: 0, text: "\x03" }
      - { tick: 75.5, console: 3, text: r }
      - { tick: 90.5, console: 0, text: r }
      - { tick: 105.5, console: 2, text: "\x03" }
      - { tick: 120.5, console: 2, text: r }
    ticks: 140
    kernelBudget: &slow-dump 200000
    variants: &periods [{ timerPeriod: 10000 }, { timerPeriod: 14009, seed: 2 }]
  - name: impatient
    programs: *spinners
    inputs:
      - { tick: 11.5, console: 2, text: "\x03\x03", every: 40000 }
      - { tick: 35.5, console: 2, text: r }
      - { tick: 50.5, console: 2, text: "\x03" }
    ticks: 65
    kernelBudget: *slow-dump
    variants: *periods
  - name: dozers
    programs:
      - { name: P0, sources: [<library>/checks/sleeper.uasm], console: 2, defines: { NAP: 4 } }
      - { name: P1, sources: [<library>/checks/sleeper.uasm], console: 0, defines: { NAP: 3 } }
      - { name: P2, sources: [<library>/checks/sleeper.uasm], console: 3, defines: { NAP: 5 } }
      - { name: P3, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 7 } }
    inputs: [{ tick: 9.5, console: 2, text: "\x03r", every: 200000 }]
    ticks: 50
    kernelBudget: *slow-dump
  - name: waiters
    programs:
      - { name: P0, sources: [checks/echo.uasm], console: 2 }
      - { name: P1, sources: [<library>/checks/sleeper.uasm], console: 3, defines: { NAP: 60 } }
      - { name: P2, sources: [checks/crasher.uasm], console: 0 }
      - {
          name: P3,
          sources: [checks/spinner.uasm],
          console: 1,
          defines: { MARK: 0x4400, DEPTH: 9 },
        }
    inputs:
      - { tick: 8.5, console: 2, text: "ab\x03xcd", every: 60000 }
      - { tick: 11.5, console: 3, text: "k\x03r", every: 60000 }
      - { tick: 45.5, console: 0, text: "\x03r", every: 60000 }
    ticks: 120
    kernelBudget: *slow-dump
    variants: *periods
  - name: dormitory
    programs:
      - name: P0
        sources: &sleeper [<library>/checks/sleeper.uasm]
        console: 3
        defines: { NAP: 9 }
      - { name: P1, sources: *sleeper, console: 8, defines: { NAP: 9 } }
      - { name: P2, sources: *sleeper, console: 0, defines: { NAP: 40 } }
      - { name: P3, sources: *sleeper, console: 1, defines: { NAP: 1 } }
      - { name: P4, sources: *sleeper, console: 2, defines: { NAP: 18 } }
      - { name: P5, sources: *sleeper, console: 4, defines: { NAP: 13 } }
      - { name: P6, sources: *sleeper, console: 5, defines: { NAP: 9 } }
      - { name: P7, sources: *sleeper, console: 6, defines: { NAP: 27 } }
      - { name: P8, sources: *sleeper, console: 7, defines: { NAP: 5 } }
    ticks: 100
  # P1 has exited, and P2 waits for a semaphore. The stacks are full, empty and in between.
  - name: crowd
    programs:
      - { name: P0, sources: &echo [checks/echo.uasm], console: 3 }
      - { name: P1, sources: [<library>/checks/quitter.uasm], console: 8 }
      - { name: P2, sources: [<library>/checks/stuck.uasm], console: 0 }
      - { name: P3, sources: *echo, console: 1 }
      - { name: P4, sources: *echo, console: 2 }
      - { name: P5, sources: *echo, console: 4 }
      - { name: P6, sources: *echo, console: 5 }
      - { name: P7, sources: *echo, console: 6 }
      - { name: P8, sources: *echo, console: 7 }
    inputs:
      - { tick: 4.5, console: 7, text: "a\x03\x03xb\x03\rc", every: 60000 }
      - { tick: 6.5, console: 8, text: "\x03r", every: 60000 }
      - { tick: 8.5, console: 0, text: "k\x03r", every: 60000 }
      - { tick: 15.5, console: 3, text: 'de', every: 60000 }
    ticks: 60
    kernelBudget: *slow-dump
  - name: stacks
    programs:
      - name: P0
        sources: &spinner [checks/spinner.uasm]
        console: 3
        stackBytes: 8192
        defines: { MARK: 0x1100, DEPTH: 1024 }
      - { name: P1, sources: *spinner, console: 8, defines: { MARK: 0x2200, DEPTH: 3 } }
      - { name: P2, sources: *sleeper, console: 0, defines: { NAP: 2 } }
      - { name: P3, sources: *sleeper, console: 1, defines: { NAP: 2 } }
      - { name: P4, sources: *sleeper, console: 2, defines: { NAP: 2 } }
      - { name: P5, sources: *sleeper, console: 4, defines: { NAP: 2 } }
      - { name: P6, sources: *sleeper, console: 5, defines: { NAP: 2 } }
      - { name: P7, sources: *sleeper, console: 6, defines: { NAP: 2 } }
      - { name: P8, sources: *spinner, console: 7, defines: { MARK: 0x3300, DEPTH: 300 } }
    inputs:
      - { tick: 15.5, console: 3, text: "\x03" }
      - { tick: 45.5, console: 8, text: "\x03 ", every: 150000 }
      - { tick: 70.5, console: 7, text: "\x03\r", every: 150000 }
      - { tick: 90.5, console: 3, text: "\x04" }
    ticks: 115
    kernelBudget: 1000000
  - name: alone
    programs:
      - { name: P0, sources: *spinner, console: 3, defines: { MARK: 0x1100, DEPTH: 5 } }
    inputs: [{ tick: 2.5, console: 3, text: "\x03r\x03r", every: 120000 }]
    ticks: 52
    kernelBudget: *slow-dump

  - name: one-dog
    mayRedirect: true
    kernel: &watchdog
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/faults.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - sleep.c
      - suspend.c
      - core.c
      - watchdog.c
    programs:
      - name: P0
        sources: &hanger [checks/hanger.uasm]
        console: 0
        defines: { LIMIT: 5, DEPTH: 3, RETRY: 0 }
      - { name: P1, sources: *echo, console: 1 }
      - { name: P2, sources: *echo, console: 2 }
      - { name: P3, sources: *echo, console: 3 }
  - name: kennel
    mayRedirect: true
    kernel: *watchdog
    programs:
      - { name: P0, sources: [checks/faithful.uasm], console: 2 }
      - { name: P1, sources: *hanger, console: 3, defines: { LIMIT: 1, DEPTH: 1, RETRY: 1 } }
      - { name: P2, sources: *hanger, console: 0, defines: { LIMIT: 3, DEPTH: 20, RETRY: 0 } }
      - { name: P3, sources: *hanger, console: 1, defines: { LIMIT: 7, DEPTH: 40, RETRY: 0 } }
    inputs: [{ tick: 100, console: 0, text: r }]
    ticks: 220

steps:
  - title: Two endless loops
    text: steps/1-two-loops.md
    layout: [consoles, timeline]
    hints:
      - A tick is lost only if the one before it has still not been taken. In which mode does P0 loop?
    questions:
      - id: lost-ticks
        ask: P0 loops for ever, and nobody types. How many of the first 120 ticks are lost?
        run: undisturbed
        measure: { kind: missed-ticks }
        choices:
          - { label: None, equals: 0 }
          - { label: A few, atLeast: 1, atMost: 60 }
          - { label: Nearly all, atLeast: 61 }
        explain: >-
          The number lost is {answer}. P0 loops in user mode, where interrupts are always on. It can
          waste its own turns, but it cannot take anyone else's.

  - title: Examine the hung machine
    text: steps/2-examine.md
    hints:
      - The first line of the call stack is the function that is running. Those below it tell how the kernel got there.
      - Start at `First` and follow `Next` on paper. Do you ever get to -1?
    questions:
      - id: next
        ask: In the hung machine, which process does `Next[2]` say wakes after P2? Give its number.
        run: hung
        measure: { kind: word, symbol: Next, index: 2 }
        explain: >-
          It says {answer}: P2 wakes after itself, so the list has no end. The loop is correct. It
          was handed a broken list, and the question is by whom.

  - title: Go back to the cause
    text: steps/3-go-back.md
    files: [sleep.c]
    hints:
      - The bad word is `Next[2]`. After going back, `TOD` is among the globals, or you can add it as a watch.
      - Step back one more line, and look at `Next[earlier]` before and after. What did the second line mean to read?
      - The two assignments are right, and their order is wrong.
    questions:
      - id: when
        ask: What was `TOD` when the bad word was written?
        run: hung
        at: { label: InsertAfter }
        measure: { kind: word, symbol: TOD }
        explain: >-
          It was {answer}, just after the egg timer was started. The machine then ran on for more
          than a million cycles, and looked well, before P1 walked into the trap.
    checks:
      - id: sleeps
        title: Sleepers all wake on time, and the kernel never hangs
        points: 3
        run: [sleepers, dormitory]
        expect: [{ kind: sleeps }]
        advice: After each `Sleep()`, the list must hold every sleeper once, in order, and end in `NOBODY`.

  - title: Add the magic key
    text: steps/4-magic-key.md
    layout: [consoles, cpu-time]
    files: [suspend.c]
    hints:
      - '`Cur` is whoever happened to be running when the key came. Which process is the key about?'
      - Go through the first `N` entries of `ProcTable`, and compare each `console`.
      - Skip a process for which `HasEnded(p)` is true. If it were suspended, the next key would bring it back from the dead.
      - Call `Suspend(p)` for Ctrl+C unless it is `SUSPENDED` already, and `Resume(p)` for any other key if it is. Keep a flag for having resumed someone, and return 1 for that or for Ctrl+C.
    checks:
      - id: suspends
        title: Ctrl+C suspends the process of its console, and another key resumes it
        points: 3
        run: [spinners, impatient, dozers]
        expect: [{ kind: suspends }, { kind: resumes }]
        also:
          [{ run: [stacks, alone], expect: [{ kind: suspends, within: 12 }, { kind: resumes }] }]
      - id: waiters
        title: It also works on a process that waits, and leaves one that has ended alone
        points: 1
        run: waiters
        expect:
          - { kind: keys, magicKey: true }
          - { kind: stops, process: 2 }
          - { kind: sleeps, within: 6 }
        also:
          - run: crowd
            expect:
              - { kind: keys, magicKey: true }
              - kind: target
                measure: { kind: visits, cause: service, process: 1 }
                atMost: 1
                ifMore: P1 had exited, and ran again after Ctrl+C and another key on its console.
              - kind: rule
                at: timer
                when: ticks() == 17
                that: ProcTable[2].status == SUSPENDED
                message: P2 was waiting for a semaphore when Ctrl+C was typed on its console, and its status is not `SUSPENDED`.
              - kind: rule
                at: timer
                when: ticks() == 17
                that: ProcTable[processes()].status == READY
                message: After Ctrl+C on console 0, the idle process is no longer `READY`. It is `ProcTable[N]`, and belongs to no console.

  - title: Keep a core dump
    text: steps/5-core-dump.md
    files: [core.c]
    hints:
      - Where are a process's registers while it runs, and where while it does not? And what does the kernel read, if it follows the process's SP as a pointer?
      - '[StateOf](line:<library>/kernel/process.c#StateOf) knows where the registers are, so `core->state = *StateOf(p);` copies all 31.'
      - Word `i` of the stack is at the process's address `Programs[p].stack + 4 * i`. [UserWord](line:<library>/kernel/memory.c#UserWord) turns that into a pointer that the kernel can follow.
      - Call `DumpCore(p)` from `Suspend()`.
    checks:
      - id: core-dump
        title: The dump is a true copy, whether or not the process was running
        points: 3
        run: [spinners, impatient]
        expect: [{ kind: core-dump }, { kind: suspends }, { kind: resumes }]
        also:
          - { run: [stacks, alone], expect: [{ kind: core-dump }] }
          - run: crowd
            expect:
              - kind: rule
                that: CoreDumps[8].count == 2
                message: P8 was suspended twice while it waited for a key, but `CoreDumps[8].count` is {CoreDumps[8].count}.

  - title: A watchdog
    text: steps/challenge.md
    challenge: true
    files: [watchdog.c]
    hints:
      - What must the kernel remember at the request, so that it can later answer the same request again?
      - Keep for each process its limit, the ticks left, the bites so far, and a copy of its registers and stack. `StackWords()` and `UserWord()` serve for copying in both directions.
      - If you copy the registers before you reply, then putting them back and calling `Reply()` finishes the request a second time.
      - Count the tick before `Basic_Clock_Handler()` can change `Cur`. If the process is no longer `READY` afterwards, another must get the CPU.
    checks:
      - id: watchdog-bites
        title: A process that hangs is sent back twice, and then suspended
        points: 2
        run: one-dog
        expect:
          - { kind: output, equals: 0/1/2/, amongOthers: true }
          - kind: target
            measure: { kind: visits, cause: timer, process: 0 }
            equals: 15
            ifLess: P0 asks for a limit of 5 ticks, so it should lose the CPU for good at the 15th that interrupts it.
            ifMore: With a limit of 5, P0 should be suspended at the 15th tick that interrupts it, and lose the CPU at once.
        advice: &hanger-prints The process prints the result of its request, and then `/` for the −1 of a bad one. It prints `!` if its registers or stack are wrong.
      - id: watchdog-each
        title: Each process has a watchdog of its own
        points: 2
        run: kennel
        expect:
          - { kind: output, console: 1, equals: 0/1/2/, amongOthers: true }
          - { kind: output, console: 3, startsWith: 0/10/10/10/10/1 }
          - { kind: output, console: 3, matches: '^[01/]*$', from: anywhere }
          - { kind: output, console: 0, equals: 0/1/2/, amongOthers: true }
          - kind: target
            measure: { kind: visits, cause: timer, process: 3 }
            atLeast: 21
            atMost: 22
            ifLess: P3's limit is 7, and only the ticks that interrupt P3 count against it.
            ifMore: P3's limit is 7, so it should be suspended after three times that.
          - kind: target
            measure: { kind: visits, cause: timer, process: 2 }
            atLeast: 25
            ifLess: A key resumes P2 at tick 100, and from then on it has no watchdog.
        advice: *hanger-prints
      - id: watchdog-fed
        title: A process that keeps its promise is left alone
        run: kennel
        expect:
          - { kind: output, console: 2, equals: '000000000' }
          - { kind: output, console: 1, startsWith: 0/1, amongOthers: true }
        advice: P0 makes eight requests in good time, with long sleeps between them. Then it turns its watchdog off, and computes for ever. It prints each result.
