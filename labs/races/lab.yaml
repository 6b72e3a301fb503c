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
  # The student's tellers, on the library's semaphores, so that each is judged by itself.
  - name: tellers
    kernel:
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
      - A `SemWait()` that blocks must not reply. The process runs the same `SVC` again when it wakes, and tests the count afresh.
      - Set `ProcTable[Cur].semaphore` before you call `Block()`. Afterwards `Cur` is another process.
      - |
        This is the test for a process that `SemSignal()` should wake.

        ```c
        ProcTable[p].status == WAITING_FOR_SEMAPHORE && ProcTable[p].semaphore == s
        ```
    checks:
      - id: excludes
        title: One process at a time holds a lock, and the others block
        points: 3
        run: two-locks
        expect: [{ kind: semaphores, blocking: true }, { kind: resumes }]
      - id: counts
        title: Every signal lets just one wait through, sooner or later
        points: 2
        run: counting
        expect: [{ kind: semaphores, blocking: true }, { kind: sleeps, within: 6 }]

  - title: Guard the account
    text: steps/4-guard.md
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
      - Keep a global counter. When a process blocks, copy the counter into its `ticket` and add 1 to it. The lowest ticket has waited longest.
      - '`Reply(p, 0)` works for any process `p`. It moves `p` past its `SVC`, so that it does not ask again.'
      - When you hand the semaphore over, the count stays at 0. Raise it only if nobody waits.
    checks:
      - id: fair
        title: No waiter is passed again and again
        points: 2
        run: greedy
        expect: [{ kind: semaphores, blocking: true, overtakes: 4 }]
