version: 2
id: consoles
title: Consoles and waiting
order: 7
goal: Take keys by interrupt, and let a process wait for one without using the CPU.
minutes: 55
open: [console.c]
closing: closing.md

runs:
  - name: as-given
    project: starter
    ticks: 60
    kernelBudget: 1000000
  - name: spinning
    project: starter
    kernel:
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/kernel.c
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - <library>/kernel/faults.c
      - <library>/kernel/sleep.c
      - checks/spinning-console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/core.c
    ticks: 60

  # No process has the console of its own number, and console 1 has no process.
  - name: printers
    programs:
      - { name: P0, sources: [checks/printer.uasm], console: 2, defines: { MARK: 65 } }
      - { name: P1, sources: [checks/printer.uasm], console: 3, defines: { MARK: 66 } }
      - &busy { name: P2, sources: [checks/printer.uasm], console: 0, defines: { MARK: 67 } }
    ticks: 60
    variants: &periods [{ timerPeriod: 10000 }, { timerPeriod: 7919, seed: 2 }]
  - name: typists
    programs:
      - &first { name: P0, sources: [checks/echo.uasm], console: 2, defines: { NAP: 0 } }
      - &second { name: P1, sources: [checks/echo.uasm], console: 3, defines: { NAP: 0 } }
      - *busy
    inputs:
      - { tick: 7.3, console: 2, text: slowly, every: 71000 }
      - { tick: 12.6, console: 1, text: '?!', every: 9000 }
      - { tick: 18.1, console: 3, text: TURNS, every: 53000 }
      - { tick: 70, console: 2, text: abcdefghijklmnopqrstuvwx, every: 40 }
      - { tick: 70, console: 3, text: ABCDEFGHIJKLMNOPQRSTUVWX, every: 60 }
      - {
          tick: 90,
          console: 2,
          text: the quick brown fox jumps over the lazy dog again,
          every: 3100,
        }
      - { tick: 125, console: 3, text: YZ, every: 9000 }
    ticks: 150
    variants: *periods
  - name: flood
    programs:
      - { name: P0, sources: [checks/echo.uasm], console: 2, defines: { NAP: 40 } }
      - { name: P1, sources: [checks/echo.uasm], console: 3, defines: { NAP: 40 } }
      - *busy
    inputs:
      - { tick: 6, console: 3, text: AHEAD, every: 9000 }
      - {
          tick: 7,
          console: 2,
          text: &flood ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz012345678,
          every: 500,
        }
      - { tick: 12, console: 2, text: *flood, every: 500 }
      - { tick: 17, console: 2, text: *flood, every: 500 }
      - { tick: 22, console: 2, text: *flood, every: 500 }
      - { tick: 27, console: 2, text: *flood, every: 500 }
      - { tick: 90, console: 2, text: '#$%', every: 9000 }
    ticks: 120
    variants: *periods
  - name: all-waiting
    programs:
      - *first
      - *second
      - { name: P2, sources: [checks/echo.uasm], console: 0, defines: { NAP: 0 } }
    inputs:
      - { tick: 3.2, console: 2, text: prompt, every: 42300 }
      - { tick: 5.3, console: 0, text: REPLY, every: 42300 }
    ticks: 50
    variants: *periods

steps:
  - title: A screen for each
    text: steps/1-screens.md
    files: [console.c]
    hints:
      - The process that asked is `Cur`, and its console is `ProcTable[Cur].console`. That need not be the same number.
    questions:
      - id: stalled
        ask: Nobody types for a second. P0 and P1 wait for a key, and P2 has work to do. What share of the cycles does P2 get?
        run: as-given
        measure: { kind: share, process: 2 }
        choices:
          - { label: Nearly all, atLeast: 80 }
          - { label: About a third, atLeast: 20, atMost: 80 }
          - { label: None, atMost: 20 }
        explain: >-
          P2 gets {answer}. `GetChar()` waits for P0's key inside the kernel, where interrupts are
          off. So the timer cannot take the CPU away, and everyone waits with P0.
    checks:
      - id: screens
        title: Each process prints on its own console
        points: 1
        run: printers
        expect:
          - { kind: output, console: 2, startsWith: AAAA }
          - { kind: output, console: 3, startsWith: BBBB }
          - { kind: output, console: 0, startsWith: CCCC }
        advice: A process's console is the one in its PCB.

  - title: Take keys by interrupt
    text: steps/2-interrupts.md
    files: [console.c]
    hints:
      - The process that a key interrupts has nothing to do with that key, so `Keyboard_Handler()` has no use for `Cur`. `GetChar()` has.
      - Copy `KEY_CONSOLE` into a variable before you read the key. Afterwards it tells of the next key, or is -1.
      - Read the key even when the ring is full. If you leave it, the next interrupt will get that old key in place of the new one.
      - |
        This puts a key in the ring. Taking one out is the same, with `taken`.

        ```c
        struct KeyBuffer *buffer = &KeyBuffers[console];
        if (buffer->typed - buffer->taken < BUFFER_KEYS)
          buffer->keys[buffer->typed++ % BUFFER_KEYS] = key;
        ```
    checks:
      - id: keys
        title: Each process gets the keys of its own console, all of them and in order
        points: 3
        run: typists
        expect:
          - { kind: keys }
          - { kind: resumes }
          - { kind: output, console: 2, startsWith: slowlyabcdefghijklmnopqrstuvwxthe quick }
          - { kind: output, console: 3, equals: TURNSABCDEFGHIJKLMNOPQRSTUVWXYZ }
      - id: type-ahead
        title: Keys typed ahead are kept, and a flood spoils none of them
        points: 2
        run: flood
        expect:
          - { kind: keys, keeps: 60 }
          - { kind: sleeps, within: 6 }

  - title: The price of asking again
    text: steps/3-spinning.md
    hints:
      - The scheduler cannot tell a process that is working from one that is asking the same question over and over.
    questions:
      - id: spinning
        ask: '`GetChar()` sends no reply when there is no key, and nobody types for a second. What share of the cycles does P2 get now?'
        run: spinning
        measure: { kind: share, process: 2 }
        choices:
          - { label: Nearly all, atLeast: 80 }
          - { label: About a third, atLeast: 20, atMost: 80 }
          - { label: None, atMost: 20 }
        explain: >-
          P2 gets {answer}. P0 and P1 are `READY`, so each gets its full turn and spends it on going
          in and out of the kernel. Two thirds of the machine achieve nothing.

  - title: Block, and wake
    text: steps/4-block.md
    files: [console.c]
    hints:
      - Do not reply when you block. The process then runs its `SVC` again when it wakes, and this time `GetChar()` finds a key.
      - After `Block()`, `Cur` is another process. Let `GetChar()` return without doing anything more.
      - To wake, go through the first `N` entries of `ProcTable`, and test both `console` and `status`. A process that is `SLEEPING` must sleep on.
    checks:
      - id: blocks
        title: A process that waits for a key uses no CPU time
        points: 3
        run: typists
        expect:
          - { kind: keys, blocking: true }
          - { kind: resumes }
          - { kind: target, measure: { kind: share, process: 2 }, atLeast: 75 }

  - title: When everyone waits
    text: steps/5-idle.md
    files: [console.c]
    hints:
      - Waking a process only makes it `READY`. It runs when someone calls `Scheduler()`.
      - Do it last in `Keyboard_Handler()`, if `Cur == IDLE`.
    checks:
      - id: prompt
        title: An idle machine answers a key at once
        points: 1
        run: all-waiting
        expect:
          - { kind: keys, blocking: true }
          - { kind: output, console: 2, equals: prompt }
          - kind: target
            measure: { kind: response, console: 2 }
            atMost: 0.4
            ifMore: The idle process kept the CPU until the next tick, though a process was `READY`.
          - kind: target
            measure: { kind: response, console: 0 }
            atMost: 0.4
            ifMore: The idle process kept the CPU until the next tick, though a process was `READY`.
