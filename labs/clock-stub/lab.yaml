version: 2
id: clock-stub
title: The clock stub
order: 2
goal: Write the assembly that lets a C procedure handle an interrupt without the interrupted program ever finding out.
minutes: 35
open: [kernel.c, clock.uasm]
closing: closing.md

runs:
  - name: hasty
    project: machines/hasty
    cycles: 100
  - name: as-written
    ticks: 3
  - name: one
    mayIdle: false
    programs: &busy
      - name: P0
        sources: [<library>/checks/fill.uasm, <library>/checks/work.uasm]
        defines: { MARK: 0xA0 }
    ticks: 40
    variants: [{ timerPeriod: 10000 }, { timerPeriod: 2003, seed: 2 }]

  - name: lean
    kernel: [boot.uasm, lean.uasm, checks/handler.uasm]
    mayIdle: false
    programs: *busy
    ticks: 300
    variants: [{ timerPeriod: 211 }, { timerPeriod: 307, seed: 2 }]

steps:
  - title: Leave no trace
    text: steps/1-invisible.md
    hints:
      - In the cycle that takes an interrupt, the instruction at the PC does nothing, and XP gets PC + 4.
    questions:
      - id: hasty-stub
        ask: |
          A kernel's whole stub is `clock_h: JMP(XP)`. The timer interrupts this program once, just
          as it is about to add 10. What does it store in `total`?

          ```uasm
          CMOVE(0, R1)
          ADDC(R1, 1, R1)
          ADDC(R1, 10, R1)
          ADDC(R1, 100, R1)
          ST(R1, total)
          ```
        run: hasty
        at: { interruptAt: second, offset: 6 }
        measure: { kind: word, symbol: total }
        explain: >-
          It stores {answer}. The interrupt took the place of the instruction that adds 10, and XP
          pointed past it, so that instruction was lost. The stub must go back to XP − 4.

  - title: Save the registers
    text: steps/2-save.md
    layout: [context-switch]
    files: [clock.uasm]
    hints:
      - Every instruction but ST changes a register or the PC. So the stub has to start with stores, and their addresses can use no register.
      - An address can be a constant alone, as in `ST(R1, UserMState+4)`. A word is 4 bytes, so Rn goes 4n bytes in.
      - The assembler works strictly from left to right, so `UserMState+4*7` means `(UserMState+4)*7`. Write `UserMState+28` or `UserMState+(4*7)`.
      - |
        A register's name is just its number, so a macro can do the arithmetic:

        ```uasm
        .macro SAVE(r) ST(r, UserMState+(4*r))
        SAVE(0) SAVE(1) SAVE(2)
        ```
      - beta.uasm has a macro that does it all, `save_all_regs(UserMState)`.
    checks:
      - id: saves
        title: R0 to R30 are saved in UserMState
        points: 2
        run: one
        expect: [{ kind: saves }]

  - title: Call C on the kernel's stack
    text: steps/3-call.md
    layout: [consoles]
    files: [clock.uasm]
    hints:
      - One register has to be set before the call. When is it safe to overwrite it?
      - You want the address of `KernelStack`, not the word that is stored there. That is CMOVE, not LD.
      - '`CMOVE(KernelStack, SP)`, then `CALL(Clock_Handler)`.'
    checks:
      - id: calls
        title: Clock_Handler is called on the kernel's stack
        points: 2
        run: one
        expect: [{ kind: reaches, cause: timer, label: Clock_Handler, called: true }]

  - title: Reload and resume
    text: steps/4-resume.md
    files: [clock.uasm]
    hints:
      - What did the hardware put in XP, and which instruction has not run yet?
      - JMP to an address whose bit 31 is 0 resumes the program and leaves kernel mode in one instruction.
      - LD has its register last, as in `LD(UserMState+0, R0)`. There is also `restore_all_regs(UserMState)`.
      - Reloading XP undoes anything you did to it before. So reload R0 to R30, and end with `SUBC(XP, 4, XP)` and `JMP(XP)`.
    questions:
      - id: stub-cost
        ask: >-
          When your stub works, count its instructions, and allow about ten for `Clock_Handler`.
          How many cycles does one tick take from the user program? Within 15% will do.
        run: as-written
        measure: { kind: visit-length, cause: timer }
        tolerance: 15
        explain: >-
          One tick costs {answer}, most of them stores and loads. With a tick every 10,000 cycles,
          that is under 1% of the machine.
    checks:
      - id: transparent
        title: The program cannot tell, wherever it is interrupted
        points: 3
        run: one
        expect:
          - { kind: transparent }
          - { kind: resumes, memory: true }
          - { kind: reaches, cause: timer, label: Clock_Handler, called: true, always: true }
      - id: reloads
        title: The stub resumes whatever is in UserMState
        points: 3
        run: one
        expect: [{ kind: resumes }, { kind: reloads }]

  - title: A stub on a budget
    text: steps/challenge.md
    challenge: true
    files: [lean.uasm]
    hints:
      - Which registers does counting need? Which more does the call need, given what a procedure must keep?
      - Decide whether to call before you save what only the call needs.
      - '`ANDC(R0, 3, R0)` gives the remainder after dividing by 4.'
      - The call changes R0, LP and SP, and nothing else. XP is safe where it is, since no interrupt can come.
    checks:
      - id: lean-works
        title: It counts, calls at every fourth tick, and leaves no trace
        points: 2
        run: lean
        expect:
          - { kind: transparent }
          - { kind: resumes, memory: true }
          - { kind: counts-ticks, symbol: Ticks }
          - { kind: reaches, cause: timer, label: Clock_Handler, called: true }
          - &calls
            kind: rule
            after: timer
            that: '*Calls == (ticks() + 3) / 4 && *LastCall == (ticks() - 1) / 4 * 4 + 1'
            message: After tick {ticks()}, `Clock_Handler` has had {+*Calls} calls, the last with `Ticks` at {+*LastCall}.
            advice: It is due on ticks 1, 5, 9 and so on, after `Ticks` has been counted up.
      - id: lean-budget
        title: A tick takes at most 14 cycles, or 36 with the call
        points: 3
        run: lean
        expect:
          - { kind: resumes }
          - { kind: counts-ticks, symbol: Ticks }
          - *calls
          - kind: rule
            after: timer
            let: { budget: 'ticks() % 4 == 1 ? 36 : 14' }
            that: kernel_cycles() <= budget
            message: Tick {ticks()} took {kernel_cycles()} cycles, and may take {budget}.
