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
    programs:
      - name: P0
        sources: [<library>/checks/fill.uasm, <library>/checks/work.uasm]
        defines: { MARK: 0xA0 }
    ticks: 40
    variants: [{ timerPeriod: 10000 }, { timerPeriod: 2003, seed: 2 }]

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
    files: [clock.uasm]
    hints:
      - A word is 4 bytes, so Rn goes to `UserMState+4n`. The last store is `ST(XP, UserMState+120)`.
      - >-
        The assembler works strictly from left to right, so `UserMState+4*7` means
        `(UserMState+4)*7`. Write `UserMState+28` or `UserMState+(4*7)`.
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
    files: [clock.uasm]
    hints:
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
      - LD has its register last, as in `LD(UserMState+0, R0)`. There is also `restore_all_regs(UserMState)`.
      - Reloading XP undoes anything you did to it before, so subtract *after* reloading.
      - The stub ends with `SUBC(XP, 4, XP)` and `JMP(XP)`.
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
