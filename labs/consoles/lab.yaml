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
  - name: alone
    programs: [{ name: P0, sources: &echo [checks/echo.uasm], console: 3, defines: { NAP: 0 } }]
    inputs: [{ tick: 2.1, console: 3, text: "one\x03\t\r", every: 30000 }]
    ticks: 25
  # P3 has exited, P4 sleeps and P5 waits for a semaphore. Keys are typed at them too.
  - name: crowd
    programs:
      - { name: P0, sources: *echo, console: 7, defines: { NAP: 6 } }
      - { name: P1, sources: *echo, console: 1, defines: { NAP: 6 } }
      - { name: P2, sources: *echo, console: 12, defines: { NAP: 6 } }
      - { name: P3, sources: [<library>/checks/quitter.uasm], console: 2 }
      - { name: P4, sources: [<library>/checks/sleeper.uasm], console: 5, defines: { NAP: 45 } }
      - { name: P5, sources: [<library>/checks/stuck.uasm], console: 4 }
      - { name: P6, sources: *echo, console: 0, defines: { NAP: 6 } }
      - { name: P7, sources: *echo, console: 3, defines: { NAP: 6 } }
      - { name: P8, sources: *echo, console: 15, defines: { NAP: 6 } }
      - { name: P9, sources: *echo, console: 6, defines: { NAP: 6 } }
    inputs:
      - { tick: 3, console: 6, text: A }
      - { tick: 3, console: 15, text: B }
      - { tick: 3, console: 3, text: C }
      - { tick: 3, console: 0, text: D }
      - { tick: 3, console: 12, text: E }
      - { tick: 3, console: 1, text: F }
      - { tick: 3, console: 7, text: G }
      - { tick: 10.1, console: 6, text: last, every: 40000 }
      - { tick: 11.1, console: 15, text: HIGH, every: 40000 }
      - { tick: 12.1, console: 0, text: zero, every: 40000 }
      - { tick: 13.1, console: 7, text: ONE, every: 40000 }
      - { tick: 28.1, console: 6, text: '!' }
      - { tick: 30, console: 2, text: x }
      - { tick: 31, console: 5, text: y }
      - { tick: 32, console: 4, text: z }
      - { tick: 33, console: 9, text: '?' }
    ticks: 75
  # Everyone prints in turn, whatever the state of the keyboard's code.
  - name: chorus
    programs:
      - { name: P0, sources: [checks/printer.uasm], console: 7, defines: { MARK: 65 } }
      - { name: P1, sources: [checks/printer.uasm], console: 1, defines: { MARK: 65 } }
      - { name: P2, sources: [checks/printer.uasm], console: 12, defines: { MARK: 65 } }
      - { name: P3, sources: [checks/printer.uasm], console: 2, defines: { MARK: 65 } }
      - { name: P4, sources: [checks/printer.uasm], console: 5, defines: { MARK: 65 } }
      - { name: P5, sources: [checks/printer.uasm], console: 4, defines: { MARK: 65 } }
      - { name: P6, sources: [checks/printer.uasm], console: 0, defines: { MARK: 65 } }
      - { name: P7, sources: [checks/printer.uasm], console: 3, defines: { MARK: 65 } }
      - { name: P8, sources: [checks/printer.uasm], console: 6, defines: { MARK: 65 } }
      - { name: P9, sources: [checks/printer.uasm], console: 15, defines: { MARK: 66 } }
    ticks: 45

  - name: editing
    kernel: &lines
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/kernel.c
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - <library>/kernel/faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/core.c
      - lines.c
    programs: &readers
      - { name: P0, sources: &reader [checks/reader.uasm], console: 2, defines: { NAP: 0 } }
      - { name: P1, sources: *reader, console: 0, defines: { NAP: 40 } }
      - { name: P2, sources: [<library>/checks/quitter.uasm], console: 1 }
      - { name: P3, sources: *reader, console: 3, defines: { NAP: 0 } }
    inputs:
      - { tick: 2.1, console: 2, text: "\bcax\bt\r", every: 20000 }
      - { tick: 3.1, console: 3, text: "\x15no\x15ok\x04", every: 20000 }
      - { tick: 20.1, console: 2, text: "a\b\bb\r", every: 20000 }
      - { tick: 21.1, console: 3, text: "\x04" }
      - { tick: 31.1, console: 3, text: unsent, every: 5000 }
      - { tick: 36.1, console: 1, text: "\r" }
    ticks: 45
  - name: typing-ahead
    kernel: *lines
    programs: *readers
    inputs:
      - { tick: 2, console: 0, text: "up\r\bx\x15to\x04\bon", every: 9000 }
      - { tick: 50, console: 0, text: "\be\r", every: 9000 }
    ticks: 60
  - name: full-line
    kernel: *lines
    programs: *readers
    inputs:
      - { tick: 2, console: 0, text: "abcde\rfghijklmnopq\b12\r\r\x04", every: 9000 }
      - { tick: 50, console: 0, text: "rstuvwxyzabcdefg\x04", every: 9000 }
    ticks: 70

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
        also:
          - run: chorus
            expect:
              - { kind: output, console: 15, startsWith: B }
              - { kind: output, console: 7, startsWith: A }

  - title: Take keys by interrupt
    text: steps/2-interrupts.md
    files: [console.c]
    hints:
      - The process that a key interrupts has nothing to do with that key, so `Keyboard_Handler()` has no use for `Cur`. `GetChar()` has.
      - Copy `KEY_CONSOLE` into a variable, select that console, and then read the key. Afterwards the register tells of the next key, or is -1.
      - Read the key even when the ring is full. If you leave it, the next interrupt will get that old key in place of the new one.
      - "`GetChar()` looks in the ring of the process's console. If `taken` and `typed` differ, it takes a key out and replies with it. If not, it just returns."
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
        also: [{ run: [alone, crowd], expect: [{ kind: keys, within: 30 }, { kind: resumes }] }]
      - id: type-ahead
        title: Keys typed ahead are kept, and a flood spoils none of them
        points: 2
        run: flood
        expect:
          - { kind: keys, keeps: 60 }
          - { kind: sleeps, within: 6 }

  - title: The price of asking again
    text: steps/3-spinning.md
    layout: [consoles, cpu-time]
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
    layout: [consoles, processes]
    files: [console.c]
    hints:
      - There are two ends again. Which function learns that a process must wait, and which that it need wait no longer?
      - In `GetChar()`, call `Block(WAITING_FOR_KEY)` and do not reply. The process runs its `SVC` again when it wakes, and this time finds a key.
      - After `Block()`, `Cur` is another process. Let `GetChar()` return without doing anything more.
      - In `Keyboard_Handler()`, go through the first `N` entries of `ProcTable`. Set `status` to `READY` where it is `WAITING_FOR_KEY` and `console` is the right one.
    checks:
      - id: blocks
        title: A process that waits for a key uses no CPU time
        points: 3
        run: typists
        expect:
          - { kind: keys, blocking: true }
          - { kind: resumes }
          - { kind: target, measure: { kind: share, process: 2 }, atLeast: 75 }
        also:
          - run: crowd
            expect:
              - { kind: keys, blocking: true }
              - { kind: sleeps, within: 6 }
              - kind: target
                measure: { kind: visits, cause: service, process: 3 }
                atMost: 1
                ifMore: P3 had exited, and ran again.
              - kind: target
                measure: { kind: visits, cause: service, process: 5 }
                atMost: 2
                ifMore: P5 was waiting for a semaphore that nobody signals, and ran again.

  - title: When everyone waits
    text: steps/5-idle.md
    files: [console.c]
    hints:
      - Waking a process only makes it `READY`. What has to happen before it runs?
      - Call `Scheduler()` last in `Keyboard_Handler()`, if `Cur == IDLE`.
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
            ifMore: &late The idle process kept the CPU until the next tick, though a process was `READY`.
          - kind: target
            measure: { kind: response, console: 0 }
            atMost: 0.4
            ifMore: *late
        also:
          - run: alone
            expect:
              - {
                  kind: target,
                  measure: { kind: response, console: 3 },
                  atMost: 0.4,
                  ifMore: *late,
                }
          - run: crowd
            expect:
              - {
                  kind: target,
                  measure: { kind: response, console: 6, fromTick: 20 },
                  atMost: 0.4,
                  ifMore: *late,
                }

  - title: Line editing
    text: steps/challenge.md
    challenge: true
    files: [lines.c]
    hints:
      - 'The keys of a console are now of two sorts: those of finished lines, which a process may read, and those after them, which the typist may still erase.'
      - 'Give the ring a third count, between `taken` and `typed`: the end of the last finished line. Erasing lowers `typed`, but never below that.'
      - Ctrl+D can be kept in the ring as −1. Then `GetChar()` needs to know nothing about it.
    checks:
      - id: lines-edit
        title: A process reads a line as it stands after editing
        points: 2
        run: editing
        expect:
          - { kind: output, console: 2, from: anywhere, equals: "cax\b \bt\nCAT/a\b \bb\nB/" }
          - { kind: output, console: 3, from: anywhere, equals: "no\b \b\b \bokOK$$unsent" }
          - kind: target
            measure: { kind: visits, cause: service, process: 3 }
            atMost: 12
            ifMore: P3 reads four keys in two lines. It should be woken only when a line of its own is finished.
          - kind: target
            measure: { kind: visits, cause: service, process: 2 }
            atMost: 1
            ifMore: P2 had exited, and ran again.
        advice: &reader-prints The process prints what it reads in capitals, with `/` for a newline and `$` for −1.
      - id: lines-ahead
        title: A finished line is beyond editing, though nobody has read it
        points: 2
        run: typing-ahead
        expect: [{ kind: output, from: anywhere, equals: "up\nx\b \btoonUP/TO$\b \be\nOE/" }]
        advice: *reader-prints
      - id: lines-full
        title: A full console rings its bell, and its line can still be finished
        run: full-line
        expect:
          - kind: output
            from: anywhere
            equals: "abcde\nfghijklmn\a\a\a\b \b1\a\n\a\aABCDE/FGHIJKLM1/rstuvwxyzabcdef\aRSTUVWXYZABCDEF$"
        advice: *reader-prints
