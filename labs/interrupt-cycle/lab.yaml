version: 2
id: interrupt-cycle
title: The interrupt cycle
order: 1
goal: See what the hardware does in the one cycle that takes an interrupt, and send each interrupt to its handler.
minutes: 25
open: [user.uasm, handlers.uasm, branches.uasm]
closing: closing.md

runs:
  - name: as-given
    project: starter
    ticks: 2

  - name: branches-timer
    kernel: [branches.uasm, handlers.uasm, checks/quiet-counter.uasm]
    machine: { vectors: branches }
    ticks: 5
    variants:
      &periods [
        { timerPeriod: 1000 },
        { timerPeriod: 1001, seed: 2 },
        { timerPeriod: 10000, seed: 3 },
      ]
  - name: branches-keys
    kernel: [branches.uasm, handlers.uasm, checks/quiet-counter.uasm]
    machine: { vectors: branches, clock: false }
    inputs: &keys [{ cycle: 500, text: beta, every: 301 }]
    cycles: 3000
  - name: branches-traps
    kernel: [branches.uasm, handlers.uasm, checks/counter.uasm]
    machine: { vectors: branches, clock: false }
    cycles: 3000

  - name: table-timer
    kernel: [table.uasm, handlers.uasm, checks/quiet-counter.uasm]
    machine: { vectors: table }
    ticks: 5
    variants: *periods
  - name: table-keys
    kernel: [table.uasm, handlers.uasm, checks/quiet-counter.uasm]
    machine: { vectors: table, clock: false }
    inputs: *keys
    cycles: 3000
  - name: table-traps
    kernel: [table.uasm, handlers.uasm, checks/counter.uasm]
    machine: { vectors: table, clock: false }
    cycles: 3000

  - name: tape
    kernel: [tape.uasm]
    programs: &busy
      - name: P0
        sources: [<library>/checks/fill.uasm, <library>/checks/work.uasm]
        defines: { MARK: 0xA0 }
    machine: { vectors: branches }
    cycles: 1
  - name: tape-pace
    kernel: [tape.uasm]
    programs: *busy
    inputs: [{ tick: 2.2, text: ticker, every: 97 }]
    ticks: 6
  - name: tape-bursts
    kernel: [tape.uasm]
    programs: *busy
    inputs:
      - { tick: 0.2, text: 'The ', every: 101 }
      - { tick: 2.3, text: 'quick ', every: 53 }
      - { tick: 13.1, text: 'brown fox jumps', every: 700 }
      - { tick: 31.5, text: '.' }
    ticks: 44
    variants: [{ timerPeriod: 1000 }, { timerPeriod: 1103 }]
  - name: tape-flood
    kernel: [tape.uasm]
    programs: *busy
    inputs:
      - { tick: 0.1, text: abc, every: 97 }
      - { tick: 4.1, text: 12345678XYZ, every: 97 }
      - { tick: 6.1, text: deXY, every: 97 }
      - { tick: 20.1, text: f }
    ticks: 24

steps:
  - title: What is an interrupt?
    text: steps/1-interrupt.md
    hints:
      - Bit 31 is the highest bit of a word. By itself it is 0x80000000.
    questions:
      - id: xp
        ask: The timer interrupts just as the program is about to run the ST at address 0x408. What is in XP one cycle later?
        run: as-given
        at: { interruptAt: store, offset: 1 }
        measure: { kind: register, name: XP }
        explain: >-
          XP is {answer}: the address of the instruction *after* the ST, although the ST itself
          never ran. Its bit 31 is 0, which records that the machine was in user mode.
      - id: pc
        ask: And what is in the PC, all 32 bits of it?
        run: as-given
        at: { interruptAt: store, offset: 1 }
        measure: { kind: register, name: PC }
        explain: >-
          The PC is {answer}: the timer's vector, 8, with the supervisor bit set. Memory ignores
          that bit, so the next instruction comes from address 8.

  - title: The forced control signals
    text: steps/2-signals.md
    layout: [datapath, registers]
    hints:
      - The cycle has two things to do, XP ← PC + 4 and PC ← the vector, and must do nothing else.
      - The ST will be run again after the handler. What if it had already happened once?
    questions:
      - id: pcsel
        ask: In the cycle that takes the timer's interrupt, what is PCSEL?
        run: as-given
        at: { interruptAt: store }
        measure: { kind: signal, name: PCSEL }
        choices: [0, 1, 2, 3, 4]
        explain: PCSEL is {answer}, which selects the interrupt's vector with the supervisor bit set.
      - id: werf
        ask: What is WERF?
        run: as-given
        at: { interruptAt: store }
        measure: { kind: signal, name: WERF }
        choices: [0, 1]
        explain: WERF is {answer}. An ST writes no register, but an interrupt must record the way back.
      - id: wasel
        ask: What is WASEL?
        run: as-given
        at: { interruptAt: store }
        measure: { kind: signal, name: WASEL }
        choices: [0, 1]
        explain: WASEL is {answer}, so the register written is XP, whatever the instruction's Rc field says.
      - id: wdsel
        ask: What is WDSEL?
        run: as-given
        at: { interruptAt: store }
        measure: { kind: signal, name: WDSEL }
        choices: [0, 1, 2]
        explain: WDSEL is {answer}, the path by which a branch saves its way back. That makes XP ← PC + 4.
      - id: mwr
        ask: The instruction at the PC is an ST. What is MWR?
        run: as-given
        at: { interruptAt: store }
        measure: { kind: signal, name: MWR }
        choices: [0, 1]
        explain: >-
          MWR is {answer}: the store is aborted. An interrupted instruction must leave no trace,
          because it will be run from the start when the program resumes.

  - title: Vectors as branches
    text: steps/3-branches.md
    layout: [consoles]
    files: [branches.uasm]
    hints:
      - Each line of branches.uasm is one vector. Only the label inside `BR( )` has to change.
      - The third line is at address 8, so it should read `BR(on_timer)`.
    checks:
      - id: timer-branch
        title: A tick reaches on_timer
        run: branches-timer
        expect: &timer
          - { kind: reaches, cause: timer, label: on_timer }
          - { kind: resumes }
          - { kind: output, equals: '.....', from: timer, amongOthers: true }
      - id: key-branch
        title: A key reaches on_key
        run: branches-keys
        expect: &keyboard
          - { kind: reaches, cause: keyboard, label: on_key }
          - { kind: resumes }
          - { kind: output, equals: beta, from: keyboard, amongOthers: true }
      - id: illegal-branch
        title: An illegal instruction reaches on_illegal
        run: branches-traps
        expect: &illegal
          - { kind: reaches, cause: service, label: on_illegal }
          - { kind: service, number: 0 }
          - { kind: output, equals: '!!', from: service, amongOthers: true }

  - title: Vectors as a table
    text: steps/4-table.md
    files: [table.uasm]
    hints:
      - The table has the same order as the branches, one word for each vector.
      - The word at address 4 is `LONG(on_illegal)`. There is no BR anywhere in this file.
    checks:
      - id: timer-table
        title: With a table, a tick reaches on_timer
        run: table-timer
        expect: *timer
      - id: key-table
        title: With a table, a key reaches on_key
        run: table-keys
        expect: *keyboard
      - id: illegal-table
        title: With a table, an illegal instruction reaches on_illegal
        run: table-traps
        expect: *illegal

  - title: A ticker tape
    text: steps/challenge.md
    challenge: true
    files: [tape.uasm]
    hints:
      - The two handlers can only talk through memory. Reserve words for the waiting keys with `STORAGE(8)`.
      - Save every register that you use in a word of its own, as `on_key` does with R0 in handlers.uasm.
      - '`LD(R1, keys, R0)` loads the word that lies R1 bytes after `keys`, and `ST(R0, keys, R1)` stores it.'
      - Count the keys that were put in, and those that were taken out. The difference says how many wait, and the low three bits of each count say which word is next.
      - A key that is dropped must still be read with `RDCHAR()`, or it interrupts again at once.
    checks:
      - id: tape-prints
        title: Each tick prints one waiting key, in order
        points: 2
        run: tape-pace
        expect:
          - { kind: resumes, memory: true }
          - { kind: output, equals: tick, from: timer }
      - id: tape-goes-on
        title: It goes on working, however many keys pass through
        run: tape-bursts
        expect:
          - { kind: resumes, memory: true }
          - { kind: output, equals: The quick brown fox jumps., from: timer }
      - id: tape-overflows
        title: Eight keys can wait, and a ninth is dropped
        points: 2
        run: tape-flood
        expect:
          - { kind: resumes, memory: true }
          - { kind: output, equals: abc12345678def, from: timer }
        advice: This run types `abc`, later `12345678XYZ` within one tick, two ticks after that `deXY`, and much later `f`.
