version: 2
id: races
title: Races
order: 9
goal: Watch preemption break a shared counter, and mend it with semaphores of your own making.
minutes: 55
open: [teller.c, semaphores.c]
closing: closing.md

runs:
  - name: as-given
    project: starter
    ticks: 200
    mayHalt: true
  - name: slow-timer
    project: starter
    machine: { timerPeriod: 1000000 }
    ticks: 2
    mayHalt: true

  - name: two-locks
    programs:
      - { name: P0, sources: [checks/locker.uasm], defines: { SEM: 3, HOLD: 1900, REST: 1700 } }
      - { name: P1, sources: [checks/locker.uasm], defines: { SEM: 15, HOLD: 5100, REST: 300 } }
      - { name: P2, sources: [checks/locker.uasm], defines: { SEM: 3, HOLD: 4300, REST: 2900 } }
      - { name: P3, sources: [checks/locker.uasm], defines: { SEM: 15, HOLD: 700, REST: 4100 } }
      - { name: P4, sources: [checks/locker.uasm], defines: { SEM: 3, HOLD: 900, REST: 6100 } }
    ticks: 300
    variants: &periods [{ timerPeriod: 3001 }, { timerPeriod: 7919, seed: 2 }]
  # P0 signals in bursts while three wait. P4 signals when nobody waits, long before P3 does.
  - name: counting
    programs:
      - {
          name: P0,
          sources: [checks/batches.uasm],
          defines: { SERVICE: 7, SEM: 0, BATCH: 2, NAP: 25 },
        }
      - {
          name: P1,
          sources: [checks/batches.uasm],
          defines: { SERVICE: 6, SEM: 0, BATCH: 1, NAP: 45 },
        }
      - {
          name: P2,
          sources: [checks/batches.uasm],
          defines: { SERVICE: 6, SEM: 0, BATCH: 1, NAP: 3 },
        }
      - {
          name: P3,
          sources: [checks/batches.uasm],
          defines: { SERVICE: 6, SEM: 7, BATCH: 6, NAP: 60 },
        }
      - {
          name: P4,
          sources: [checks/batches.uasm],
          defines: { SERVICE: 7, SEM: 7, BATCH: 3, NAP: 50 },
        }
    ticks: 300
    variants: *periods
  - name: greedy
    programs:
      - { name: P0, sources: [checks/locker.uasm], defines: { SEM: 0, HOLD: 5300, REST: 1 } }
      - { name: P1, sources: [checks/locker.uasm], defines: { SEM: 0, HOLD: 3100, REST: 1 } }
      - { name: P2, sources: [checks/locker.uasm], defines: { SEM: 0, HOLD: 4700, REST: 1 } }
      - { name: P3, sources: [checks/locker.uasm], defines: { SEM: 0, HOLD: 2300, REST: 1 } }
      - { name: P4, sources: [checks/locker.uasm], defines: { SEM: 0, HOLD: 3700, REST: 1 } }
    ticks: 200
    variants: [{ timerPeriod: 10000 }, { timerPeriod: 3001, seed: 2 }]
  - name: pair
    programs:
      - name: P0
        sources: &locker [checks/locker.uasm]
        defines: { SEM: 8, HOLD: 2300, REST: 1 }
      - { name: P1, sources: *locker, defines: { SEM: 8, HOLD: 3700, REST: 1 } }
    ticks: 60
    variants: [{ timerPeriod: 3001 }]
  # Many tokens pile up before anyone asks for them.
  - name: hoard
    programs:
      - {
          name: P0,
          sources: &batches [checks/batches.uasm],
          defines: { SERVICE: 6, SEM: 1, BATCH: 400, NAP: 30 },
        }
      - { name: P1, sources: *batches, defines: { SERVICE: 7, SEM: 1, BATCH: 300, NAP: 20 } }
    ticks: 70
  # P1 has exited, and the last four fight over one lock.
  - name: crowd
    programs:
      - { name: P0, sources: *locker, defines: { SEM: 14, HOLD: 900, REST: 2100 } }
      - { name: P1, sources: [<library>/checks/quitter.uasm] }
      - { name: P2, sources: *locker, defines: { SEM: 14, HOLD: 1300, REST: 700 } }
      - { name: P3, sources: [<library>/checks/stuck.uasm] }
      - { name: P4, sources: [<library>/checks/stuck.uasm] }
      - { name: P5, sources: [<library>/checks/stuck.uasm] }
      - { name: P6, sources: *batches, defines: { SERVICE: 7, SEM: 5, BATCH: 1, NAP: 40 } }
      - { name: P7, sources: *batches, defines: { SERVICE: 6, SEM: 5, BATCH: 1, NAP: 1 } }
      - { name: P8, sources: *locker, defines: { SEM: 0, HOLD: 3100, REST: 1 } }
      - { name: P9, sources: *locker, defines: { SEM: 0, HOLD: 4700, REST: 1 } }
      - { name: P10, sources: *locker, defines: { SEM: 0, HOLD: 2300, REST: 1 } }
      - { name: P11, sources: *locker, defines: { SEM: 0, HOLD: 3700, REST: 1 } }
    ticks: 200
    variants: [{ timerPeriod: 5003 }]
  # The student's tellers, on the library's semaphores, so that each is judged by itself.
  - name: tellers
    kernel: &library-semaphores
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/kernel.c
      - <library>/kernel/process.c
      - memory.c
      - <library>/kernel/traps.c
      - <library>/kernel/faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
    programs:
      - { name: P0, sources: [teller.c], defines: { DEPOSITS: 300 } }
      - { name: P1, sources: [teller.c], defines: { DEPOSITS: 300 } }
      - { name: P2, sources: [teller.c], defines: { DEPOSITS: 300 } }
    cycles: 10000000
    mayHalt: true
    variants:
      [{ timerPeriod: 1009 }, { timerPeriod: 1511, seed: 2 }, { timerPeriod: 3001, seed: 3 }]

  - name: early-birds
    kernel: *library-semaphores
    programs:
      - {
          name: P0,
          sources: &consumer [checks/consumer.c, buffer.c],
          defines: { AT: 0, ITEMS: 15 },
        }
      - { name: P1, sources: *consumer, defines: { AT: 0, ITEMS: 15 } }
      - {
          name: P2,
          sources: &producer [checks/producer.c, buffer.c],
          defines: { AT: 40, ITEMS: 30 },
        }
    ticks: 120
    mayHalt: true
  - name: backlog
    kernel: *library-semaphores
    programs:
      - { name: P0, sources: *producer, defines: { AT: 0, ITEMS: 30 } }
      - { name: P1, sources: *consumer, defines: { AT: 40, ITEMS: 3 } }
      - { name: P2, sources: [<library>/checks/quitter.uasm] }
    ticks: 70
  - name: market
    kernel: *library-semaphores
    programs:
      - { name: P0, sources: *producer, defines: { AT: 0, ITEMS: 30 } }
      - { name: P1, sources: *consumer, defines: { AT: 0, ITEMS: 30 } }
      - { name: P2, sources: *producer, defines: { AT: 0, ITEMS: 30 } }
      - { name: P3, sources: *consumer, defines: { AT: 0, ITEMS: 30 } }
      - { name: P4, sources: *consumer, defines: { AT: 0, ITEMS: 30 } }
      - { name: P5, sources: *producer, defines: { AT: 0, ITEMS: 30 } }
    cycles: 8000000
    mayHalt: true
    variants: [{ timerPeriod: 1009 }, { timerPeriod: 1511 }]

steps:
  - title: Two tellers, one account
    text: steps/1-tellers.md
    hints:
      - Suppose that a teller's turn ends during `paperwork(10)` in `deposit()`. What does it store when it next runs?
    questions:
      - id: balance
        ask: Each of two tellers adds 1 to the balance 1,000 times. What is the balance when both are done?
        run: as-given
        measure: { kind: word-at, process: 0, address: 0x10000 }
        choices:
          - { label: 'Less than 2,000', atMost: 1999 }
          - { label: 'Exactly 2,000', equals: 2000 }
          - { label: 'More than 2,000', atLeast: 2001 }
        explain: >-
          The balance is {answer}. Each program is right when it runs alone, and the kernel keeps
          every register safe. Yet money has vanished.

  - title: Catch it in the act
    text: steps/2-catch.md
    hints:
      - One teller needs less than a million cycles for all of its deposits.
    questions:
      - id: slow-timer
        ask: The same two tellers run with a timer that ticks only once in a million cycles. What is the balance at the end?
        run: slow-timer
        measure: { kind: word-at, process: 0, address: 0x10000 }
        explain: >-
          It is {answer}. Each teller finishes within one turn, so neither is ever interrupted in the
          middle. The bug is still there, and this test would never show it.

  - title: Build semaphores
    text: steps/3-semaphores.md
    files: [semaphores.c]
    hints:
      - A process that must wait is blocked by one handler and woken by another, as in lab 7. How will `SemSignal()` know who waits for what?
      - '`SemWait()`: if the count is above 0, lower it and reply. If not, block without a reply. The process runs the same `SVC` again when it wakes, and tests the count afresh.'
      - Set `ProcTable[Cur].semaphore` before you call `Block(WAITING_FOR_SEMAPHORE)`. Afterwards `Cur` is another process.
      - |
        `SemSignal()` raises the count, replies, and makes `READY` each process for which this holds.

        ```c
        ProcTable[p].status == WAITING_FOR_SEMAPHORE && ProcTable[p].semaphore == s
        ```
    checks:
      - id: excludes
        title: One process at a time holds a lock, and the others block
        points: 3
        run: two-locks
        expect: [{ kind: semaphores, blocking: true }, { kind: resumes }]
        also:
          - { run: pair, expect: [{ kind: semaphores, blocking: true }] }
          - run: crowd
            expect:
              - { kind: semaphores, blocking: true, within: 16 }
              - kind: target
                measure: { kind: visits, cause: service, process: 1 }
                atMost: 1
                ifMore: P1 had exited, and ran again.
      - id: counts
        title: Every signal lets just one wait through, sooner or later
        points: 2
        run: [counting, hoard]
        expect: [{ kind: semaphores, blocking: true }, { kind: sleeps, within: 6 }]

  - title: Guard the account
    text: steps/4-guard.md
    layout: [consoles, cpu-time]
    files: [teller.c]
    hints:
      - The read is part of the critical section too. A teller that reads the balance and then waits will store a stale value.
      - All tellers must use the same semaphore. Any one from 0 to 15 will do.
    checks:
      - id: balance
        title: Three tellers work side by side, and no deposit is lost
        points: 3
        run: tellers
        expect: [{ kind: counter, address: 0x10000, each: 300, guarded: true }]

  - title: Take turns at the lock
    text: steps/5-fair.md
    files: [semaphores.c]
    hints:
      - While the token lies in the bowl, anyone can take it. Need it go into the bowl at all, when someone is waiting?
      - '`Reply(p, 0)` works for any process `p`. It moves `p` past its `SVC`, so that it does not ask again.'
      - Keep a global counter. When a process blocks, copy the counter into the `ticket` field of its PCB and add 1 to it. The lowest ticket has waited longest.
      - In `SemSignal()`, find the waiter with the lowest ticket, reply to it and make it `READY`. The count stays at 0. Raise it only if nobody waits.
    checks:
      - id: fair
        title: No waiter is passed again and again
        points: 2
        run: [greedy, pair, crowd]
        expect: [{ kind: semaphores, blocking: true, overtakes: 4, within: 16 }]

  - title: A bounded buffer
    text: steps/challenge.md
    challenge: true
    files: [buffer.c]
    hints:
      - A semaphore can count things as well as guard them. What does a producer wait for, and what does a consumer?
      - Use one semaphore for the empty slots, one for the full ones, and one as a lock on the ring. Think about which a process may hold while it waits for another.
      - Signal a semaphore to raise its count from 1, and wait on it to lower it. That must be done just once, so keep a flag in the shared page, and test it under a lock.
    checks:
      - id: buffer-empty
        title: Consumers wait for items, without using the CPU
        run: early-birds
        expect:
          - { kind: output, equals: .. }
          - kind: target
            at: { cycle: 390000 }
            measure: { kind: share, process: 3, fromTick: 10 }
            atLeast: 90
            ifLess: Nothing has been produced yet, so both consumers should be blocked.
          - kind: target
            measure: { kind: visits, cause: service, process: 0 }
            atMost: 250
            ifMore: P0 takes only 15 items. It should wait on a semaphore, and not ask again and again.
        advice: &programs-print A consumer prints `.` when it has had all its items, and `!` for one that is torn, repeated or out of order.
      - id: buffer-full
        title: A producer waits when SLOTS items are in the buffer
        points: 2
        run: backlog
        expect:
          - kind: target
            at: { cycle: 390000 }
            measure: &produced { kind: word-at, process: 0, address: 0x10800 }
            equals: 8
          - { kind: target, measure: *produced, equals: 11 }
          - { kind: output, equals: . }
          - { kind: target, measure: { kind: share, process: 3, fromTick: 50 }, atLeast: 90 }
        advice: That word counts the calls of `put()` that have returned. Nothing is taken until tick 40, and then three items. The producer should be blocked for the rest of the run.
      - id: buffer-shared
        title: Three producers and three consumers lose nothing
        points: 2
        run: market
        expect: [{ kind: output, equals: ... }]
        advice: *programs-print
