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
          sources: &keeper [checks/keeper.uasm],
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
          stackBytes: 52000,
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
  # Maps may be longer than their programs, so eleven need more room than the starter has.
  - name: crowd
    constants: &room { MAP_ENTRIES: 512 }
    programs:
      - *a
      - &p1 { name: P1, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p2 { name: P2, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p3 { name: P3, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p4 { name: P4, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p5 { name: P5, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p6 { name: P6, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p7 { name: P7, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p8 { name: P8, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - &p9 { name: P9, sources: *keeper, console: 1, defines: { MARK: 66 } }
      - { name: P10, sources: *keeper, console: 2, defines: { MARK: 67 } }
    machine: { mmu: paged }
    ticks: 30
  # The first process faults, and the last. Keys must not bring them back.
  - name: outlaws
    constants: *room
    programs:
      - &outlaw { name: P0, sources: [checks/trespasser.uasm], console: 0, defines: { CRIME: 1 } }
      - *p1
      - *p2
      - *p3
      - *p4
      - *p5
      - *p6
      - *p7
      - *p8
      - *p9
      - { name: P10, sources: [checks/trespasser.uasm], console: 2, defines: { CRIME: 0 } }
    inputs:
      - { tick: 45, console: 0, text: go }
      - { tick: 45, console: 2, text: go }
    machine: { mmu: paged }
    ticks: 70
  - name: lone-outlaw
    programs: [*outlaw]
    machine: { mmu: paged }
    mayHalt: true

  - name: heaps
    kernel: &heap
      - <library>/kernel/vectors.uasm
      - <library>/kernel/clock.uasm
      - <library>/kernel/stubs.uasm
      - <library>/kernel/kernel.c
      - <library>/kernel/process.c
      - <library>/kernel/traps.c
      - <library>/kernel/sleep.c
      - <library>/kernel/console.c
      - <library>/kernel/semaphores.c
      - <library>/kernel/suspend.c
      - <library>/kernel/core.c
      - heap.c
    programs:
      - name: P0
        sources: &settler [checks/settler.uasm]
        console: 0
        defines: { AT: 0, PAGES: 0x8001, HOLD: 30, STRAY: 0 }
      - name: P1
        sources: *settler
        console: 1
        defines: { AT: 4, PAGES: 0x0003, HOLD: 30, STRAY: 0 }
      - name: P2
        sources: *settler
        console: 2
        defines: { AT: 20, PAGES: 0, HOLD: 30, STRAY: 0 }
      - name: P3
        sources: *settler
        console: 3
        defines: { AT: 0, PAGES: 0x8180, HOLD: 30, STRAY: 0 }
    machine: { mmu: paged }
    ticks: 120
    mayHalt: true
  - name: strays
    kernel: *heap
    programs:
      - name: P0
        sources: *settler
        console: 0
        defines: { AT: 0, PAGES: 1, HOLD: 30, STRAY: 0xFFFC }
      - name: P1
        sources: *settler
        console: 1
        defines: { AT: 0, PAGES: 1, HOLD: 30, STRAY: 0x20000 }
      - name: P2
        sources: *settler
        console: 2
        defines: { AT: 0, PAGES: 1, HOLD: 30, STRAY: 0x2000 }
      - name: P3
        sources: *settler
        console: 3
        defines: { AT: 50, PAGES: 1, HOLD: 30, STRAY: 1 }
    machine: { mmu: paged }
    ticks: 120
    mayHalt: true
  - name: shortage
    kernel: *heap
    programs:
      - name: P0
        sources: *settler
        console: 0
        defines: { AT: 3, PAGES: 0x0010, HOLD: 250, STRAY: 0 }
      - name: P1
        sources: *settler
        console: 1
        defines: { AT: 80, PAGES: 0xFFFF, HOLD: 30, STRAY: 0 }
      - name: P2
        sources: *settler
        console: 2
        defines: { AT: 160, PAGES: 0x0FC0, HOLD: 30, STRAY: 0 }
      - name: P3
        sources: *settler
        console: 3
        defines: { AT: 0, PAGES: 0x003F, HOLD: 30, STRAY: 0 }
    machine: { mmu: paged }
    ticks: 320
    mayHalt: true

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
      - How many pages has the program, and where in physical memory does each begin? `Programs[p]` tells you both.
      - Divide `Programs[p].size` by `PAGE_BYTES`. The program was loaded in one piece, so its page number `page` starts `page * PAGE_BYTES` bytes after `Programs[p].base`.
      - Get the array from `NewPageMap()`. An entry is the address with the flags ORed in, as in `address | PAGE_VALID | PAGE_WRITABLE`. Do not shift the address.
      - '`LoadPageMap()` sets both registers from the PCB. `MMU_PAGE_MAP` wants a number, so cast the pointer: `MMU_PAGE_MAP = (unsigned)ProcTable[p].pageMap;`'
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
    layout: [consoles, page-maps]
    files: [kernel.c]
    hints:
      - A tick is not the only thing that changes processes. Which function do a tick, a sleep and an exit all go through?
      - The idle process's PCB has no map, so loading its map turns translation off, which is what it needs.
      - Call `LoadPageMap(Cur)` in `Scheduler()`, after `Cur` has changed.
    checks:
      - id: own-maps
        title: Each process sees its own memory, and no other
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
        also:
          - run: crowd
            expect: [{ kind: address-spaces }, { kind: output, console: 2, startsWith: CC }]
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
    layout: [consoles, cpu-time]
    files: [faults.c]
    hints:
      - The kernel's `printf()` writes to whichever console was selected last. The process's own is `ProcTable[Cur].console`.
      - '`EndProcess()` switches to another process, so `Cur` is someone else when it returns. Print first.'
      - Call `SelectConsole(ProcTable[Cur].console)`, then `printf()`, then `EndProcess(FAULTED)`.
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
        also:
          - run: outlaws
            expect: [{ kind: stops, process: 0 }, { kind: stops, process: 10 }, { kind: resumes }]
          - run: lone-outlaw
            expect:
              - { kind: stops, process: 0 }
              - kind: rule
                that: ProcTable[0].status == FAULTED
                message: P0 faulted and never ran again, but its status is not `FAULTED`.

  - title: Memory on demand
    text: steps/challenge.md
    challenge: true
    files: [heap.c]
    hints:
      - A load cannot tell one page of zeros from another. What is the least that a page map must allow for it?
      - A store to a page without `PAGE_WRITABLE` faults with the cause `FAULT_READ_ONLY`. If the handler mends the map and returns, the store is tried again.
      - The map from `Basic_BuildPageMap()` is too short to reach the heap. Make a longer one, and copy its entries.
      - 'Note who owns each frame. You need not hear of an exit: a frame is free once `HasEnded()` is true of its owner.'
    checks:
      - id: heap-private
        title: Every heap starts as zeros, and keeps what its own process stores
        points: 2
        run: heaps
        expect:
          - { kind: output, console: 0, equals: ww., amongOthers: true }
          - { kind: output, console: 1, equals: ww., amongOthers: true }
          - { kind: output, console: 2, equals: ., amongOthers: true }
          - { kind: output, console: 3, equals: www., amongOthers: true }
        advice: Each process prints `w` for a page that it has filled, `.` when all 16 still read as they should, and `!` for a wrong word.
      - id: heap-edges
        title: Any other fault still stops its process
        run: strays
        expect:
          - { kind: output, console: 0, equals: w., amongOthers: true }
          - { kind: output, console: 1, equals: w., amongOthers: true }
          - { kind: output, console: 2, equals: w., amongOthers: true }
          - { kind: output, console: 3, equals: w., amongOthers: true }
          - { kind: target, measure: { kind: visits, cause: fault }, atMost: 80 }
        advice: After printing `w.`, three processes store just outside their memory, and P3 divides by zero. Each prints `!` if it goes on. A `!` before the `.` means a wrong word in its heap, as from a frame that was not cleared.
      - id: heap-shortage
        title: Frames run out, and come back clean
        points: 2
        run: shortage
        expect:
          - { kind: output, console: 3, equals: wwwwww., amongOthers: true }
          - { kind: output, console: 1, equals: wwwwww, amongOthers: true }
          - { kind: output, console: 2, equals: wwwwww., amongOthers: true }
          - { kind: output, console: 0, equals: w., amongOthers: true }
          - { kind: target, measure: { kind: visits, cause: fault }, atMost: 100 }
        advice: P0 keeps one page throughout. P3 fills six and exits, then P1 tries to fill all 16, and then P2 fills six. Each prints `w` for a page, and `!` for a wrong word.
