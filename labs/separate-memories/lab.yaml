version: 2
id: separate-memories
title: Separate memories
order: 6
goal: Give each process a memory of its own with a page map, and contain one that runs wild.
minutes: 50
open: [memory.c]
closing: closing.md

runs:
  - name: unprotected
    project: starter
    ticks: 120
    mayHalt: true
  - name: finished
    project: starter
    kernel:
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/kernel.c
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
    machine: { mmu: paged }
    ticks: 30
  - name: empty-handler
    project: starter
    kernel:
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/kernel.c
      - <library>/kernel/process.c
      - <library>/kernel/memory.c
      - <library>/kernel/traps.c
      - faults.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
    machine: { mmu: paged }
    ticks: 120

  - name: alone
    programs:
      - &a {
          name: P0,
          sources: [checks/keeper.uasm],
          console: 0,
          stackBytes: 16384,
          defines: { MARK: 65 },
        }
    machine: { mmu: paged }
    ticks: 20
    variants: &periods [{ timerPeriod: 3001 }, { timerPeriod: 10000, seed: 2 }]
  - name: six
    programs:
      - *a
      - &b { name: P1, sources: [checks/keeper.uasm], console: 5, defines: { MARK: 66 } }
      - {
          name: P2,
          sources: [checks/keeper.uasm],
          console: 1,
          stackBytes: 28000,
          defines: { MARK: 67 },
        }
      - {
          name: P3,
          sources: [checks/keeper.uasm],
          console: 2,
          stackBytes: 64,
          defines: { MARK: 68 },
        }
      - {
          name: P4,
          sources: [checks/keeper.uasm],
          console: 3,
          stackBytes: 9000,
          defines: { MARK: 69 },
        }
      - { name: P5, sources: [checks/keeper.uasm], console: 4, defines: { MARK: 70 } }
    machine: { mmu: paged }
    ticks: 120
    variants: *periods
  - name: drowsy
    programs:
      - { name: P0, sources: [checks/dozer.uasm], console: 0, defines: { MARK: 65, NAP: 3 } }
      - { name: P1, sources: [checks/dozer.uasm], console: 1, defines: { MARK: 66, NAP: 5 } }
      - { name: P2, sources: [checks/dozer.uasm], console: 2, defines: { MARK: 67, NAP: 7 } }
      - { name: P3, sources: [checks/dozer.uasm], console: 3, defines: { MARK: 68, NAP: 8 } }
      - { name: P4, sources: [checks/dozer.uasm], console: 4, defines: { MARK: 69, NAP: 9 } }
      - { name: P5, sources: [checks/dozer.uasm], console: 5, defines: { MARK: 70, NAP: 10 } }
    machine: { mmu: paged }
    ticks: 30
  - name: trespassers
    programs:
      - *a
      - *b
      - { name: P2, sources: [checks/trespasser.uasm], console: 1, defines: { CRIME: 0 } }
      - { name: P3, sources: [checks/trespasser.uasm], console: 2, defines: { CRIME: 1 } }
      - { name: P4, sources: [checks/trespasser.uasm], console: 3, defines: { CRIME: 2 } }
      - { name: P5, sources: [checks/trespasser.uasm], console: 4, defines: { CRIME: 3 } }
    machine: { mmu: paged }
    ticks: 120
    variants: *periods

steps:
  - title: One memory for all
    text: steps/1-one-memory.md
    hints:
      - Nothing is wrong, as far as the hardware can tell, with a store to an address that exists. Who will be the first to do something that it refuses?
    questions:
      - id: blame
        ask: P0 writes rubbish over the other programs. Which process is the first that the kernel stops?
        run: unprotected
        at: { event: fault }
        measure: { kind: process }
        choices:
          - { label: 'P0, the culprit', equals: P0 }
          - { label: 'P1, which did nothing wrong', equals: P1 }
        explain: >-
          It is {answer}. Every one of P0's stores was legal. The trouble comes later, when a victim
          wakes up and runs the rubbish that has replaced its code. A bug in one program has become
          a crash in another, where nobody would think of looking for it.

  - title: Translate an address
    text: steps/2-translate.md
    hints:
      - A page is 0x1000 bytes, so the last three hexadecimal digits are the offset, and those before them are the page number.
      - Address 0x1234 is 0x234 bytes into page 1. Find where P1's page 1 lies, and add 0x234.
    questions:
      - id: translate
        ask: In the finished machine, P1 loads from its address 0x1234. Which physical address is that? Write it in hexadecimal, starting with 0x.
        run: finished
        measure: { kind: physical-address, process: 1, address: 0x1234 }
        explain: >-
          It is {answer}. The offset, 0x234, passes through unchanged, and only the page number is
          replaced. The same address in P2 leads somewhere else, because P2 has another map.

  - title: Build a page map
    text: steps/3-build.md
    files: [memory.c]
    hints:
      - '`Programs[p].size` is in bytes, and always a whole number of pages. Divide it by `PAGE_BYTES`.'
      - The program was loaded in one piece, so its page number `page` starts `page * PAGE_BYTES` bytes after `Programs[p].base`.
      - An entry is that address with the flags ORed in, as in `address | PAGE_VALID | PAGE_WRITABLE`. Do not shift the address.
      - '`MMU_PAGE_MAP` wants a number, so cast the pointer: `MMU_PAGE_MAP = (unsigned)ProcTable[p].pageMap;`'
    checks:
      - id: one-map
        title: A process that runs alone sees all of its own memory
        points: 3
        run: alone
        expect:
          - { kind: address-spaces }
          - { kind: output, startsWith: AAAA }

  - title: Switch the maps
    text: steps/4-switch.md
    files: [kernel.c]
    hints:
      - Every change of process goes through `Scheduler()`, whether a tick, a sleep or an exit led to it.
      - '`LoadPageMap(Cur)` loads the map of whoever `Cur` is at that moment.'
    checks:
      - id: own-maps
        title: Each of six processes sees its own memory, and no other
        points: 3
        run: six
        expect:
          - { kind: address-spaces }
          - { kind: resumes }
          - { kind: output, console: 0, startsWith: AAA }
          - { kind: output, console: 5, startsWith: BBB }
          - { kind: output, console: 1, startsWith: CCC }
          - { kind: output, console: 2, startsWith: DDD }
          - { kind: output, console: 3, startsWith: EEE }
          - { kind: output, console: 4, startsWith: FFF }
      - id: idle
        title: Processes that all sleep wake up in their own memories
        points: 1
        run: drowsy
        expect:
          - { kind: address-spaces }
          - { kind: output, console: 0, startsWith: AAAA }
          - { kind: output, console: 1, startsWith: BBBB }

  - title: Contain the wild process
    text: steps/5-contain.md
    files: [faults.c]
    hints:
      - The kernel's `printf()` writes to whichever console was selected last. The process's own is `ProcTable[Cur].console`.
      - '`EndProcess()` switches to another process, so `Cur` is someone else when it returns. Print first.'
    questions:
      - id: empty-handler
        ask: The maps work, and `Fault_Handler()` is still empty. How many faults does P0 cause in the second after it starts to scribble?
        run: empty-handler
        measure: { kind: visits, cause: fault, process: 0 }
        choices:
          - { label: None, equals: 0 }
          - { label: One, equals: 1 }
          - { label: Thousands, atLeast: 2000 }
        explain: >-
          It causes {answer}. The stub resumes it at the store that failed, which fails again. That
          is just what a kernel wants if it can supply the missing page. If it cannot, it has to
          stop the process.
    checks:
      - id: contained
        title: A process that faults is stopped and told why, and the rest go on
        points: 3
        run: trespassers
        expect:
          - { kind: address-spaces }
          - { kind: stops, process: 2 }
          - { kind: stops, process: 3 }
          - { kind: stops, process: 4 }
          - { kind: stops, process: 5 }
          - { kind: resumes }
          - { kind: output, console: 0, startsWith: AAAAAAAAAA }
          - { kind: output, console: 5, startsWith: BBBBBBBBBB }
