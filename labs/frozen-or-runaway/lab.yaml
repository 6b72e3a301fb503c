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
      - { name: P0, sources: [checks/sleeper.uasm], console: 2, defines: { NAP: 7 } }
      - { name: P1, sources: [checks/sleeper.uasm], console: 3, defines: { NAP: 31 } }
      - { name: P2, sources: [checks/sleeper.uasm], console: 0, defines: { NAP: 12 } }
      - { name: P3, sources: [checks/sleeper.uasm], console: 1, defines: { NAP: 21 } }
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
      - { name: P0, sources: [checks/sleeper.uasm], console: 2, defines: { NAP: 4 } }
      - { name: P1, sources: [checks/sleeper.uasm], console: 0, defines: { NAP: 3 } }
      - { name: P2, sources: [checks/sleeper.uasm], console: 3, defines: { NAP: 5 } }
      - { name: P3, sources: [checks/sleeper.uasm], console: 1, defines: { NAP: 7 } }
    inputs: [{ tick: 9.5, console: 2, text: "\x03r", every: 200000 }]
    ticks: 50
    kernelBudget: *slow-dump
  - name: waiters
    programs:
      - { name: P0, sources: [checks/echo.uasm], console: 2 }
      - { name: P1, sources: [checks/sleeper.uasm], console: 3, defines: { NAP: 60 } }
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

steps:
  - title: Two endless loops
    text: steps/1-two-loops.md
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
        title: Four sleepers all wake on time, and the kernel never hangs
        points: 3
        run: sleepers
        expect: [{ kind: sleeps }]
        advice: After each `Sleep()`, the list must hold every sleeper once, in order, and end in `NOBODY`.

  - title: Add the magic key
    text: steps/4-magic-key.md
    files: [suspend.c]
    hints:
      - The process to suspend is not `Cur`, which is whoever happened to be running. Go through the first `N` entries of `ProcTable`, and compare each `console`.
      - Skip a process for which `HasEnded(p)` is true. If it were suspended, the next key would bring it back from the dead.
      - A key other than Ctrl+C is the kernel's only if it resumed someone. Keep a flag for that, and return it.
    checks:
      - id: suspends
        title: Ctrl+C suspends the process of its console, and another key resumes it
        points: 3
        run: [spinners, impatient, dozers]
        expect: [{ kind: suspends }, { kind: resumes }]
      - id: waiters
        title: It also works on a process that waits, and leaves one that has ended alone
        points: 1
        run: waiters
        expect:
          - { kind: keys, magicKey: true }
          - { kind: stops, process: 2 }
          - { kind: sleeps, within: 6 }

  - title: Keep a core dump
    text: steps/5-core-dump.md
    files: [core.c]
    hints:
      - '`StateOf(p)` gives a pointer, so `core->state = *StateOf(p);` copies all 31 registers.'
      - Word `i` of the stack is at the process's address `Programs[p].stack + 4 * i`. `UserWord()` turns that into a pointer that the kernel can follow.
    checks:
      - id: core-dump
        title: The dump is a true copy, whether or not the process was running
        points: 3
        run: [spinners, impatient]
        expect: [{ kind: core-dump }, { kind: suspends }, { kind: resumes }]
