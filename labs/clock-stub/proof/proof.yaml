alternatives:
  - name: Backs XP up first, copies with a loop and brings its own stack
    patch: [{ file: clock.uasm, from: proof/looping-stub.uasm }]
  - name: Saves backwards with a macro of its own, and keeps its stack in C
    patch:
      - { file: clock.uasm, from: proof/macro-stub.uasm }
      - {
          file: kernel.c,
          find: // Called by clock_h,
          replace: "int MyStack[200];\n// Called by clock_h",
        }
      - {
          file: kernel.c,
          find: "__wrchar('.');",
          replace: "static int n; __wrchar('0' + n++ % 10);",
        }
  - name: Reloads through a pointer, from a file of its own
    patch:
      - { file: clock.uasm, from: proof/brief-stub.uasm }
      - { file: resume.uasm, from: proof/resume.uasm }
      - { file: timeslice.json, find: '"kernel.c"', replace: '"kernel.c", "resume.uasm"' }
  - name: Uses the library's macros
    patch: [{ file: clock.uasm, from: proof/library-stub.uasm }]
  - name: A lean stub that counts in XP
    patch: [{ file: lean.uasm, from: proof/lean-in-xp.uasm }]

mistakes:
  - name: No XP -= 4
    patch: [{ file: clock.uasm, find: 'SUBC(XP, 4, XP)', replace: '' }]
    check: transparent
    message: never ran. The hardware leaves PC + 4 in XP, so subtract 4
  - name: XP is backed up twice
    patch: [{ file: clock.uasm, find: 'SUBC(XP, 4, XP)', replace: 'SUBC(XP, 8, XP)' }]
    check: transparent
    message: XP was backed up too far
  - name: One register is not saved
    patch: [{ file: clock.uasm, find: 'ST(R7, UserMState+28)', replace: '' }]
    check: transparent
    message: P0 resumed with R7 = 0x00000000, but it held 0xA0A0A007 * `clock_h` never stores R7 in `UserMState`
  - name: One register is not reloaded
    patch: [{ file: clock.uasm, find: 'LD(UserMState+76, R19)', replace: '' }]
    check: reloads
    message: P0 resumed with R19 = 0xA0A0A013. The stub never reloads R19 from `UserMState`
  - name: A register is saved in the wrong place
    patch: [{ file: clock.uasm, find: 'ST(R9, UserMState+36)', replace: 'ST(R9, UserMState+32)' }]
    check: saves
    message: R8 held * That is R9's value
  - name: No kernel stack
    patch: [{ file: clock.uasm, find: 'CMOVE(KernelStack, SP)', replace: '' }]
    check: calls
    message: which is in P0's memory * point SP at the kernel's stack
  - name: No kernel stack, as the interrupted program sees it
    patch: [{ file: clock.uasm, find: 'CMOVE(KernelStack, SP)', replace: '' }]
    check: transparent
    message: It was overwritten at kernel.c * using that process's SP as its own
  - name: SP is set before it is saved
    patch: [{ file: clock.uasm, find: 'clock_h:', replace: 'clock_h: CMOVE(KernelStack, SP)' }]
    check: saves
    message: The stub changed SP before it saved it
  - name: LD for CMOVE
    patch: [{ file: clock.uasm, find: 'CMOVE(KernelStack, SP)', replace: 'LD(KernelStack, SP)' }]
    check: calls
    message: SP needs the address of the kernel's stack, not the word stored there
  - name: BR for CALL
    patch: [{ file: clock.uasm, find: CALL(Clock_Handler), replace: BR(Clock_Handler) }]
    check: calls
    message: does not lead back to the stub. Use CALL
  - name: Prints the dot itself and never calls C
    patch: [{ file: clock.uasm, find: CALL(Clock_Handler), replace: "CMOVE('.', R0) WRCHAR()" }]
    check: transparent
    message: never got to `Clock_Handler`. The stub must call it
  - name: XP is backed up before it is reloaded
    patch:
      - { file: clock.uasm, find: 'SUBC(XP, 4, XP)', replace: '' }
      - {
          file: clock.uasm,
          find: CALL(Clock_Handler),
          replace: 'CALL(Clock_Handler) SUBC(XP, 4, XP)',
        }
    check: transparent
    message: subtract 4 from XP
  - name: Two registers change places on the way back
    patch:
      - { file: clock.uasm, find: 'LD(UserMState+48, R12)', replace: 'LD(UserMState+52, R12)' }
      - { file: clock.uasm, find: 'LD(UserMState+52, R13)', replace: 'LD(UserMState+48, R13)' }
    check: transparent
    message: P0 resumed with R12 = 0xA0A0A00D * That is R13's value
  - name: The offset is worked out as if * came before +
    patch: [{ file: clock.uasm, find: 'ST(R1, UserMState+4)', replace: 'ST(R1, UserMState+1*4)' }]
    check: saves
    message: The stub never stores R1 there
  - name: Borrows the program's stack for a moment
    patch: [{ file: clock.uasm, find: 'clock_h:', replace: 'clock_h: PUSH(R0) POP(R0)' }]
    check: transparent
    message: It was overwritten at clock.uasm:7. The kernel is using that process's SP
  - name: Returns with RTN
    patch: [{ file: clock.uasm, find: JMP(XP), replace: RTN() }]
    check: transparent
    message: RTN() is JMP(LP)
  - name: Resumes in kernel mode
    patch:
      - file: clock.uasm
        find: JMP(XP)
        replace: 'ST(R0, UserMState) LDR(top, R0) OR(R0, XP, XP) LD(UserMState, R0) JMP(XP) top: LONG(PC_SUPERVISOR)'
    check: transparent
    message: That is P0's code, running in kernel mode
  - name: The starter's HALT is still there
    patch: [{ file: clock.uasm, find: CALL(Clock_Handler), replace: CALL(Clock_Handler) HALT() }]
    check: transparent
    message: The machine halted at cycle * (clock.uasm:30, in `clock_h`)
  - name: Calls the handler twice
    patch:
      - {
          file: clock.uasm,
          find: CALL(Clock_Handler),
          replace: CALL(Clock_Handler) CALL(Clock_Handler),
        }
    check: transparent
    message: got to `Clock_Handler` 2 times
  - name: Goes straight back, and turns the clock off to hide it
    patch:
      - {
          file: clock.uasm,
          find: 'clock_h:',
          replace: ".options noclock\nclock_h: SUBC(XP, 4, XP) JMP(XP)",
        }
      - { file: timeslice.json, find: 'true', replace: 'false' }
    check: transparent
    message: never got to `Clock_Handler`
  - name: Starts a loop of its own, which has no registers to lose
    patch:
      - { file: clock.uasm, find: 'ST(R7, UserMState+28)', replace: '' }
      - { file: boot.uasm, find: 'LD(Programs+12, XP)', replace: 'CMOVE(done, XP)' }
      - { file: boot.uasm, find: 'gave_up:', replace: 'done: BR(done) gave_up:' }
    check: saves
    message: which is in the kernel and in none of the check's programs
  - name: SUB for SUBC
    patch: [{ file: clock.uasm, find: 'SUBC(XP, 4, XP)', replace: 'SUB(XP, 4, XP)' }]
    check: transparent
    message: XP came from SUB(XP, 4, XP), which assembles to SUB(XP, R4, XP), at clock.uasm
  - name: XP is moved on, and not back
    patch: [{ file: clock.uasm, find: 'SUBC(XP, 4, XP)', replace: 'ADDC(XP, 4, XP)' }]
    check: transparent
    message: It skipped two instructions
  - name: XP is not saved
    patch: [{ file: clock.uasm, find: 'ST(XP, UserMState+120)', replace: '' }]
    check: transparent
    message: 'That word was 0: either XP was never saved there'
  - name: The stub has no JMP
    patch: [{ file: clock.uasm, find: JMP(XP), replace: LONG(0) }]
    check: transparent
    message: ran past the end of its code, after SUBC(XP, 4, XP)
  - name: Calls C with a JMP, and so leaves kernel mode
    patch:
      - {
          file: clock.uasm,
          find: CALL(Clock_Handler),
          replace: 'CMOVE(Clock_Handler, R0) JMP(R0, LP)',
        }
    check: calls
    message: got to `Clock_Handler`, but in user mode
  - name: The stack is taken to grow downward
    patch: [{ file: clock.uasm, find: 'CMOVE(KernelStack,', replace: 'CMOVE(KernelStack+1024,' }]
    check: calls
    message: grows upward, so SP starts at its lowest address. SP was last set by CMOVE
  - name: A register is stored over the stub itself
    patch:
      [
        {
          file: clock.uasm,
          find: CALL(Clock_Handler),
          replace: 'ST(R31, next) next: CALL(Clock_Handler)',
        },
      ]
    check: transparent
    message: the code of clock.uasm:30 was overwritten, by ST(R31, next) at clock.uasm:30
  - name: The lean stub forgets that CALL changes LP
    patch: [{ file: lean.uasm, find: 'LD(lean_lp, LP)', replace: '' }]
    check: lean-works
    message: P0 resumed with LP
  - name: The lean stub calls on the process's stack
    patch: [{ file: lean.uasm, find: 'CMOVE(KernelStack, SP)', replace: '' }]
    check: lean-works
    message: SP
  - name: The lean stub calls at every tick
    patch: [{ file: lean.uasm, find: 'BNE(R0, lean_resume)', replace: '' }]
    check: lean-works
    message: After tick 2, `Clock_Handler` has had 2 calls
  - name: The lean stub saves for the call at every tick
    patch:
      - {
          file: lean.uasm,
          find: 'ST(R0, lean_r0)',
          replace: 'ST(R0, lean_r0) ST(LP, lean_lp) ST(SP, lean_sp)',
        }
      - {
          file: lean.uasm,
          find: 'LD(lean_r0, R0)',
          replace: 'LD(lean_r0, R0) LD(lean_lp, LP) LD(lean_sp, SP)',
        }
    check: lean-budget
    message: Tick 1 took * cycles, and may take 36

equivalent:
  - file: lean.uasm
    line: 'lean_r0: LONG(0)'
    becomes: 'lean_r0: LONG(1)'
    because: The word is stored before it is ever read.
  - file: lean.uasm
    line: 'lean_lp: LONG(0)'
    becomes: 'lean_lp: LONG(1)'
    because: The word is stored before it is ever read.
  - file: lean.uasm
    line: 'lean_sp: LONG(0)'
    becomes: 'lean_sp: LONG(1)'
    because: The word is stored before it is ever read.
