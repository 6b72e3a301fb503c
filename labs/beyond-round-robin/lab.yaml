version: 2
id: beyond-round-robin
title: Beyond round robin
order: 10
goal: Write a scheduler that shares by priority, and one that works out for itself who is in a hurry.
minutes: 75
open: [shares.c, feedback.c]
closing: closing.md

runs:
  - name: strict
    project: starter
    kernel:
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - kernel.c
      - checks/strict.c
      - feedback.c
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - <library>/kernel/faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
    ticks: 300
  - name: round-robin
    project: starter
    defines: { FEEDBACK: 1 }
    inputs: [{ tick: 40, console: 0, text: a slow and patient typist, every: 331000 }]
    ticks: 900

  # A lottery needs thousands of draws before its shares settle.
  - name: priorities
    defines: { FEEDBACK: 0 }
    programs:
      - { name: P0, sources: &busy [checks/busy.uasm], priority: 1, defines: { NAP: 0 } }
      - { name: P1, sources: [checks/busy.uasm], priority: 2, defines: { NAP: 0 } }
      - { name: P2, sources: [checks/busy.uasm], priority: 5, defines: { NAP: 0 } }
    ticks: 5000
    variants: [{ timerPeriod: 2003, seed: 11 }]
  # P1 has exited, and P3 waits for a semaphore.
  - name: crowd
    defines: { FEEDBACK: 0 }
    programs:
      - { name: P0, sources: *busy, priority: 4, defines: { NAP: 0 } }
      - { name: P1, sources: [<library>/checks/quitter.uasm], priority: 6 }
      - { name: P2, sources: *busy, priority: 1, defines: { NAP: 0 } }
      - { name: P3, sources: [<library>/checks/stuck.uasm], priority: 6 }
      - { name: P4, sources: *busy, priority: 3, defines: { NAP: 0 } }
      - { name: P5, sources: *busy, priority: 1, defines: { NAP: 0 } }
      - { name: P6, sources: *busy, priority: 2, defines: { NAP: 0 } }
      - { name: P7, sources: *busy, priority: 9, defines: { NAP: 0 } }
    ticks: 4000
    variants: [{ timerPeriod: 2503, seed: 12 }]
  - name: latecomer
    defines: { FEEDBACK: 0 }
    programs:
      - { name: P0, sources: [checks/busy.uasm], priority: 30, defines: { NAP: 0 } }
      - { name: P1, sources: [checks/busy.uasm], priority: 40, defines: { NAP: 2000 } }
      - { name: P2, sources: [checks/busy.uasm], priority: 10, defines: { NAP: 0 } }
    ticks: 6000
    variants: [{ timerPeriod: 2003, seed: 13 }]
  - name: sleepers
    defines: { FEEDBACK: 0 }
    programs: &sleepers
      - { name: P0, sources: [<library>/checks/sleeper.uasm], priority: 1, defines: { NAP: 7 } }
      - { name: P1, sources: [<library>/checks/sleeper.uasm], priority: 9, defines: { NAP: 12 } }
      - { name: P2, sources: [<library>/checks/sleeper.uasm], priority: 3, defines: { NAP: 31 } }
    ticks: 200
    variants: [{ timerPeriod: 5003, seed: 14 }, { timerPeriod: 7001, seed: 15 }]

  - name: office
    defines: { FEEDBACK: 1 }
    programs:
      - &p0 { name: P0, sources: [checks/busy.uasm], console: 1, defines: { NAP: 0 } }
      - &p1 { name: P1, sources: [checks/busy.uasm], console: 1, defines: { NAP: 0 } }
      - &editor { name: P2, sources: [checks/editor.uasm], console: 0, defines: { WORK: 1 } }
      - &p3 { name: P3, sources: [checks/busy.uasm], console: 1, defines: { NAP: 0 } }
      - &p4 { name: P4, sources: [checks/busy.uasm], console: 1, defines: { NAP: 0 } }
      - &p5 { name: P5, sources: [checks/busy.uasm], console: 1, defines: { NAP: 0 } }
    inputs:
      - {
          tick: 40,
          text: &typing 'the quick brown fox jumps over the lazy dog, and back',
          every: 85650,
        }
    ticks: 1000
    variants: [{ timerPeriod: 5003 }, { timerPeriod: 6007, seed: 2 }]
  - name: quiet-office
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 7 } }
      - { name: P1, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 12 } }
      - *editor
      - { name: P3, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 31 } }
      - { name: P4, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 50 } }
      - { name: P5, sources: [<library>/checks/sleeper.uasm], console: 1, defines: { NAP: 9 } }
    ticks: 200
  # From here on the editor moves, so that a scheduler cannot know it by its number or its console.
  - name: cheat
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: [checks/editor.uasm], console: 0, defines: { WORK: 1 } }
      - *p1
      - { name: P2, sources: [checks/busy.uasm], console: 1, defines: { NAP: 0 } }
      - *p3
      - *p4
      - { name: P5, sources: [checks/cheat.uasm], console: 1 }
    inputs: [{ tick: 40, text: *typing, every: 171300 }]
    ticks: 1000
  - name: reformed
    defines: { FEEDBACK: 1 }
    programs:
      - *p0
      - *p1
      - { name: P2, sources: [checks/busy.uasm], console: 0, defines: { NAP: 0 } }
      - *p3
      - { name: P4, sources: [checks/editor.uasm], console: 1, defines: { WORK: 200000 } }
      - *p5
    inputs: [{ tick: 500, console: 1, text: *typing, every: 171300 }]
    ticks: 1460
  - name: nine-busy
    defines: { FEEDBACK: 1 }
    constants: { BOOST_TICKS: 120 }
    programs:
      - { name: P0, sources: *busy, defines: { NAP: 0 } }
      - { name: P1, sources: *busy, defines: { NAP: 0 } }
      - { name: P2, sources: *busy, defines: { NAP: 0 } }
      - { name: P3, sources: *busy, defines: { NAP: 0 } }
      - { name: P4, sources: *busy, defines: { NAP: 0 } }
      - { name: P5, sources: *busy, defines: { NAP: 0 } }
      - { name: P6, sources: *busy, defines: { NAP: 0 } }
      - { name: P7, sources: *busy, defines: { NAP: 0 } }
      - { name: P8, sources: *busy, defines: { NAP: 0 } }
    ticks: 110
    variants: [{ timerPeriod: 4001 }]
  # Processes block, wake and yield at every level, and P4 is sometimes the only one that is ready.
  - name: comings-and-goings
    defines: { FEEDBACK: 1 }
    constants: { BOOST_TICKS: 120 }
    programs: &comings-and-goings
      - { name: P0, sources: &worker [checks/worker.uasm], defines: { WORK: 9000, NAP: 31 } }
      - { name: P1, sources: *worker, defines: { WORK: 300, NAP: 7 } }
      - { name: P2, sources: *worker, defines: { WORK: 21000, NAP: 60 } }
      - { name: P3, sources: *worker, defines: { WORK: 3000, NAP: 43 } }
      - { name: P4, sources: *busy, defines: { NAP: 0 } }
      - { name: P5, sources: *worker, defines: { WORK: 100, NAP: 90 } }
      - { name: P6, sources: [checks/cheat.uasm] }
      - { name: P7, sources: *worker, defines: { WORK: 5000, NAP: 23 } }
      - { name: P8, sources: *worker, defines: { WORK: 1500, NAP: 13 } }
    ticks: 118
    variants: [{ timerPeriod: 4001 }, { timerPeriod: 9001 }]
  - name: boosts
    defines: { FEEDBACK: 1 }
    constants: { BOOST_TICKS: 120 }
    programs: *comings-and-goings
    ticks: 520
    variants: [{ timerPeriod: 4001 }]
  - name: my-cheat
    defines: { FEEDBACK: 1 }
    programs:
      - *p0
      - *p1
      - { name: P2, sources: [cheat.c] }
    ticks: 600

  - name: yielder
    kernel: &lottery
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - <library>/kernel/faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
      - kernel.c
      - shares.c
      - lottery.c
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: *busy, priority: 1, defines: { NAP: 0 } }
      - { name: P1, sources: *busy, priority: 3, defines: { NAP: 0 } }
      - { name: P2, sources: [checks/cheat.uasm], priority: 3 }
      - { name: P3, sources: *busy, priority: 1, defines: { NAP: 0 } }
    ticks: 2500
    variants: [{ timerPeriod: 8009, seed: 21 }]
  - name: dodger
    kernel: *lottery
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: *worker, defines: { WORK: 1500, NAP: 1 } }
      - { name: P1, sources: *busy, priority: 1, defines: { NAP: 0 } }
      - { name: P2, sources: *busy, priority: 4, defines: { NAP: 0 } }
      - { name: P3, sources: [<library>/checks/quitter.uasm] }
    ticks: 2000
    variants: [{ timerPeriod: 5003, seed: 22 }]
  - name: mixed-load
    kernel: *lottery
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: *busy, priority: 3, defines: { NAP: 0 } }
      - { name: P1, sources: *busy, priority: 1, defines: { NAP: 0 } }
      - { name: P2, sources: *busy, priority: 2, defines: { NAP: 0 } }
      - { name: P3, sources: [checks/editor.uasm], defines: { WORK: 1 } }
    inputs: [{ tick: 40, text: *typing, every: 343000 }]
    ticks: 2000
    variants: [{ seed: 23 }]
  - name: editor-first
    kernel: *lottery
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: [checks/editor.uasm], defines: { WORK: 1 } }
      - { name: P1, sources: *busy, defines: { NAP: 0 } }
      - { name: P2, sources: *busy, defines: { NAP: 0 } }
      - { name: P3, sources: *busy, defines: { NAP: 0 } }
    inputs: [{ tick: 40, text: *typing, every: 173000 }]
    ticks: 1000
    variants: [{ seed: 25 }]
  - name: draws
    kernel: *lottery
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: *busy, priority: 2, defines: { NAP: 0 } }
      - { name: P1, sources: *busy, priority: 1, defines: { NAP: 0 } }
      - { name: P2, sources: *busy, priority: 2, defines: { NAP: 0 } }
      - { name: P3, sources: *busy, priority: 3, defines: { NAP: 0 } }
    ticks: 5000
    variants: [{ timerPeriod: 2003, seed: 24 }]
  - name: lull
    kernel:
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - <library>/kernel/faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
      - kernel.c
      - shares.c
      - checks/low-draws.c
    defines: { FEEDBACK: 1 }
    programs:
      - { name: P0, sources: *worker, defines: { WORK: 100, NAP: 7 } }
      - { name: P1, sources: *worker, defines: { WORK: 100, NAP: 12 } }
      - { name: P2, sources: *worker, defines: { WORK: 100, NAP: 5 } }
      - { name: P3, sources: *worker, defines: { WORK: 100, NAP: 31 } }
    ticks: 100

steps:
  - title: Some are more equal
    text: steps/1-priorities.md
    files: [shares.c]
    hints:
      - P2 never blocks. When will it not be the ready process with the highest priority?
    questions:
      - id: strict
        ask: A scheduler always picks the ready process with the highest priority. P0, P1 and P2 are always ready, with priorities 1, 2 and 5. What share of the cycles does P1 get?
        run: strict
        measure: { kind: share, process: 1 }
        choices:
          - { label: About a third, atLeast: 29 }
          - { label: About a quarter, atLeast: 10, atMost: 29 }
          - { label: None, atMost: 10 }
        explain: >-
          P1 gets {answer}. P2 is always ready and always wins, so the others **starve**. Strict
          priority suits work that is urgent and short. It is no way to share.

  - title: Hold a lottery
    text: steps/2-lottery.md
    layout: [cpu-time, timeline]
    files: [shares.c]
    hints:
      - What must you know before you can draw a ticket? And how do you get from a ticket to its holder, without an array of tickets?
      - Use two loops. The first adds up the tickets of the `READY` processes. If the total is 0, return `IDLE`, before you divide by it.
      - '`__random() % total` is a ticket from 0 to `total - 1`. Do not put the random number in an `int` first, or it may be negative.'
      - In the second loop, go through the `READY` processes again. If the ticket is less than a process's priority, that process has won. If not, subtract its priority and go on.
    checks:
      - id: shares
        title: Busy processes share the CPU in proportion to their priorities
        points: 3
        run: priorities
        expect:
          - { kind: shares, weights: [1, 2, 5] }
          - { kind: resumes }
          - {
              kind: target,
              measure: { kind: longest-wait },
              atMost: 300,
              ifMore: 'The shares must hold over seconds, not only in the end.',
            }
        also:
          - { run: crowd, expect: [{ kind: shares, weights: [4, 0, 1, 0, 3, 1, 2, 9] }] }
      - id: blocked
        title: A blocked process gets no turns, and saves none up
        points: 1
        run: latecomer
        expect:
          - { kind: sleeps, within: 100 }
          - kind: target
            measure: { kind: share, process: 3 }
            atMost: 1
            ifMore: The idle process may run only when no other is `READY`. Count only the tickets of those that are.
          - { kind: shares, weights: [3, 4, 1], fromTick: 2000 }
        also:
          - run: crowd
            expect:
              - kind: target
                measure: { kind: visits, cause: service }
                atMost: 9
                ifMore: P1 has exited, and P3 waits for a semaphore. Neither may be picked.
      - id: idle
        title: When nobody holds a ticket, the idle process runs
        points: 1
        run: sleepers
        expect: [{ kind: sleeps }]
        advice: Pick only a process that is `READY`, and `IDLE` only when there is none.

  - title: Let behaviour decide
    text: steps/3-feedback.md
    layout: [consoles, timeline]
    files: [feedback.c]
    hints:
      - In `FeedbackPick()`, try the levels from 0 down. Within each, go once round the table for a process that is `READY` and at that level.
      - Keep an array, with one entry for each level, of the process that was picked there last, and start just after it. If you start after `Cur`, each visit from the editor sends the round back to the same place.
      - '`FeedbackTick()` returns 1 for either of two reasons: the allowance is used up, or a `READY` process has a lower `Level` number than `Cur`.'
      - A process at the bottom stays there, but its `Used` must still go back to 0.
    questions:
      - id: response
        ask: Before you start, the three busy processes take turns of 8 ticks. How many ticks does the editor need, on average, to echo a key?
        run: round-robin
        measure: { kind: response, console: 0, of: mean }
        choices:
          - { label: Less than 1, atMost: 1 }
          - { label: About 4, atLeast: 1, atMost: 7 }
          - { label: About 12, atLeast: 7, atMost: 18 }
          - { label: About 24, atLeast: 18 }
        explain: >-
          It needs {answer}. A round lasts 24 ticks, and a key comes halfway through it on average.
          Each further busy process would add 4 ticks more.
    checks:
      - id: response
        title: The editor answers quickly, while busy processes get long turns
        points: 3
        run: office
        expect:
          - kind: target
            measure: { kind: share, process: 6 }
            atMost: 1
            ifMore: The busy processes are always `READY`, so `FeedbackPick()` must find one. None may sink below the last level.
          - kind: target
            measure: &response { kind: response, console: 0, of: mean }
            atMost: 1.5
            ifMore: The editor should stay above the busy processes, and a tick that finds it `READY` should end their turn. It must be picked even if it was the last to run at its level.
          - { kind: output, equals: *typing }
          - kind: target
            measure: { kind: switches }
            atMost: 550
            ifMore: Busy processes should sink to a level where the turns are long.
          - { kind: resumes }
        also: [{ run: nine-busy, expect: [{ kind: feedback, boostTicks: 120, growing: true }] }]
      - id: fair
        title: Busy processes get equal shares
        points: 1
        run: office
        expect: [{ kind: shares, weights: [1, 1, 0, 1, 1, 1], tolerance: 8 }]
        advice: The processes at one level must take turns, however often the editor comes between them.
      - id: feedback-idle
        title: When no level has a ready process, the idle process runs
        points: 1
        run: quiet-office
        expect: [{ kind: sleeps }]
        advice: Pick only a process that is `READY`, and `IDLE` only when there is none.

  - title: A process that cheats
    text: steps/4-cheat.md
    files: [feedback.c]
    hints:
      - Set `Used[p]` to 0 only when the process has used up its allowance, never just because it gets or gives up the CPU.
      - 'For your own cheat: which process does a tick count against? What if yours is never that one?'
      - '`sleep(1)` ends at the next tick, and a process at the top level then runs at once. A tick is 10,000 cycles.'
      - Compute for a little less than a tick, sleep for one, and repeat. The timeline shows how near to the next tick you get.
    questions:
      - id: my-cheat
        ask: Your `cheat.c` runs beside two busy processes, on your scheduler. What share of the cycles does it get?
        run: my-cheat
        measure: { kind: share, process: 2 }
        choices:
          - { label: No more than its third, atMost: 36 }
          - { label: Up to two thirds, atLeast: 36, atMost: 67 }
          - { label: More than two thirds, atLeast: 67 }
        explain: >-
          It gets {answer}. A scheduler that looks only at ticks knows nothing of what happens between
          them, and a cheat that makes use of that can take more than two thirds. If yours gets nothing, read
          its console in the machine: the kernel stops a process that runs a kernel-only instruction,
          such as `__cycle()`.
    checks:
      - id: cheat
        title: A process that yields often gains nothing, and nobody starves
        points: 2
        run: cheat
        expect:
          - kind: target
            measure: { kind: share, process: 5 }
            atMost: 30
            ifMore: P5 yields before its turn is over. The ticks that it has used must still count against its allowance.
          - kind: target
            measure: { kind: longest-wait }
            atMost: 150
            ifMore: Every process must stay at a level that `FeedbackPick()` looks at, and get its turn there.
          - kind: target
            measure: *response
            atMost: 1.5
            ifMore: The editor should stay above the cheat and the busy processes.
          - kind: target
            measure: { kind: share, process: 2 }
            atMost: 30
            ifMore: P2 is a busy process in this run. Judge a process by what it does, not by its number.
        also: [{ run: comings-and-goings, expect: [{ kind: feedback, boostTicks: 120 }] }]

  - title: A second chance
    text: steps/5-boost.md
    files: [feedback.c]
    hints:
      - '`FeedbackTick()` is not called while the machine idles, so it may miss the tick at which `TOD % BOOST_TICKS` is 0. It is safer to remember when the last boost was.'
    checks:
      - id: second-chance
        title: A process that turns interactive gets quick answers again
        points: 2
        run: reformed
        expect:
          - kind: target
            measure: { kind: response, console: 1, of: mean }
            atMost: 2.5
            ifMore: P4 computes at first, and later only echoes keys. By then a boost should have put it at the top, where it should stay.
          - kind: target
            measure: { kind: switches }
            atMost: 750
            ifMore: Busy processes should spend most of their time at a level where the turns are long.
        also: [{ run: boosts, expect: [{ kind: feedback, boostTicks: 120, mustBoost: true }] }]

  - title: A lottery that beats both
    text: steps/challenge.md
    challenge: true
    files: [lottery.c]
    hints:
      - '`FeedbackPick()` is called whenever the CPU changes hands, so `__cycle()` there can time every turn exactly.'
      - A process whose turns are a tenth as long must win ten times as often. What does that make of its tickets? And of the tickets of an editor?
      - Give each process its priority divided by the length of its last turn, scaled so that whole numbers will do.
      - Tickets are no use between draws. End the turn at any tick that finds a process which has woken and not yet run.
    checks:
      - id: lottery-cycles
        title: Shares hold in cycles, for a process that yields and one that dodges ticks
        points: 2
        run: yielder
        expect: [{ kind: shares, weights: [1, 3, 3, 1], tolerance: 8 }]
        advice: P2 is always ready, but yields every 3,000 cycles.
        also:
          - run: dodger
            expect:
              - kind: target
                measure: { kind: share, process: 0 }
                atMost: 20
                ifMore: P0 holds one ticket in six, and sleeps just before every tick.
              - { kind: shares, weights: [0, 1, 4, 0], tolerance: 8 }
              - { kind: target, measure: { kind: visits, cause: service, process: 3 }, atMost: 1 }
      - id: lottery-response
        title: The editor answers quickly, while the rest share by priority
        points: 2
        run: mixed-load
        expect:
          - { kind: target, measure: { kind: switches }, atMost: 800 }
          - { kind: target, measure: *response, atMost: 1.25 }
          - { kind: shares, weights: [3, 1, 2, 0], tolerance: 8 }
        also:
          - { run: editor-first, expect: [{ kind: target, measure: *response, atMost: 1.25 }] }
          - run: lull
            expect: [{ kind: sleeps, within: 8 }]
            advice: In this run every other random number is 0. Only a `READY` process may win.
      - id: lottery-chance
        title: Nobody can tell who will run next
        run: draws
        expect: [{ kind: shares, weights: [2, 1, 2, 3] }, { kind: lottery }]
