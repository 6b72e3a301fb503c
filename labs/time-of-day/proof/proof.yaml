alternatives:
  - name: Dispatches through a table of functions
    patch: [{ file: kernel.c, from: proof/table-kernel.c }]
  - name: Counts in the stub
    patch:
      - { file: kernel.c, find: TOD = TOD + 1;, replace: '' }
      - file: clock.uasm
        find: CALL(Clock_Handler)
        replace: LD(TOD, R0) ADDC(R0, 1, R0) ST(R0, TOD) CALL(Clock_Handler)
  - name: The trap stub does not back XP up, so Reply need not
    patch:
      - { file: kernel.c, find: 'UserMState.R[XP] += 4;', replace: '' }
      - { file: stubs.uasm, find: BR(resume_user), replace: restore_all_regs(UserMState) JMP(XP) }
  - name: A static TOD, and a timer of its own choosing
    patch:
      - { file: kernel.c, find: int TOD;, replace: static volatile unsigned long TOD = 0; }
      - { file: timeslice.json, find: '"clock": true', replace: '"clock": true, "timerPeriod": 50' }
  - name: Greets at boot, and leaves a dot at every tick
    patch:
      - { file: kernel.c, find: 'void Boot(void) {', replace: "void Boot(void) { __wrchar('>');" }
      - { file: kernel.c, find: TOD = TOD + 1;, replace: "TOD++; __wrchar('.');" }
  - name: An alarm that keeps a deadline
    patch:
      - {
          file: alarm.c,
          find: Period = TicksLeft = period;,
          replace: Period = period; Due = TOD + period;,
        }
      - { file: alarm.c, find: static int TicksLeft;, replace: static int Due; }
      - { file: alarm.c, find: TicksLeft = Period;, replace: Due = TOD + Period; }
      - { file: alarm.c, find: --TicksLeft > 0, replace: TOD != Due }

mistakes:
  - name: A local TOD hides the global one
    patch: [{ file: kernel.c, find: TOD = TOD + 1;, replace: int TOD = 0; TOD = TOD + 1; }]
    check: counts
    message: '`TOD` is 0, but there has been 1 tick. Each tick must add exactly one'
  - name: Reply leaves XP alone
    patch: [{ file: kernel.c, find: 'UserMState.R[XP] += 4;', replace: '' }]
    check: replies
    message: was resumed at that same SVC, so it will ask again for ever
  - name: Reply moves XP by two instructions
    patch: [{ file: kernel.c, find: 'UserMState.R[XP] += 4;', replace: 'UserMState.R[XP] += 8;' }]
    check: replies
    message: 8 bytes after that SVC
  - name: The result never reaches the saved R0
    patch: [{ file: kernel.c, find: 'UserMState.R[0] = result;', replace: '' }]
    check: tells-time
    message: That is what R0 held before the request. The stub reloads R0 from `UserMState`
  - name: The result goes in R1
    patch: [{ file: kernel.c, find: 'R[0] = result;', replace: 'R[1] = result;' }]
    check: replies
    message: P0 resumed with R1 = * but it was overwritten there at kernel.c
  - name: No break after the new case
    patch: [{ file: kernel.c, find: "Reply(TOD);\n    break;", replace: Reply(TOD); }]
    check: tells-time
    message: The machine halted * in `Trap_Handler` * during the SVC(3) * a missing `break`
  - name: Counts the requests and not the ticks
    patch: [{ file: kernel.c, find: Reply(TOD);, replace: '{ static int asked; Reply(asked++); }' }]
    check: tells-time
    message: got 1 in R0, but the time of day was 0 ticks
  - name: Works the time out from the cycle count
    patch: [{ file: kernel.c, find: Reply(TOD);, replace: Reply(__cycle() / 10000); }]
    check: tells-time
    message: in R0, but the time of day was
  - name: Prints the expected text without serving the requests
    patch:
      - { file: kernel.c, find: '__wrchar(UserMState.R[0]);', replace: '' }
      - file: kernel.c
        find: void Boot(void) {
        replace: void Boot(void) { __wrchar('t'); __wrchar('o'); __wrchar('d');
    check: replies
    message: shows the right text, but not for the right reason * no process had asked for it
  - name: TOD starts again every second
    patch: [{ file: kernel.c, find: TOD + 1;, replace: (TOD + 1) % 60; }]
    check: counts
    message: '`TOD` is 0, but there have been 60 ticks. It has started again'
  - name: TOD is a char
    patch: [{ file: kernel.c, find: int TOD;, replace: unsigned char TOD; }]
    check: counts
    message: there have been 256 ticks. It has started again
  - name: Asking for the time moves it on
    patch: [{ file: kernel.c, find: Reply(TOD);, replace: Reply(TOD++); }]
    check: tells-time
    message: got 1 in R0, but the time of day was 0 ticks
  - name: Answers in seconds
    patch: [{ file: kernel.c, find: Reply(TOD);, replace: Reply(TOD / 60); }]
    check: tells-time
    message: got 0 in R0, but the time of day was 1 tick
  - name: Reply backs XP up, as the stub does
    patch: [{ file: kernel.c, find: 'UserMState.R[XP] += 4;', replace: 'UserMState.R[XP] -= 4;' }]
    check: replies
    message: 4 bytes before that SVC
  - name: The trap stub has no kernel stack
    patch:
      [{ file: stubs.uasm, find: "CMOVE(KernelStack, SP)\n        CALL(Trap", replace: CALL(Trap }]
    check: replies
    message: The kernel is using that process's SP as its own
  - name: The handler waits for the next tick
    patch:
      [{ file: kernel.c, find: TOD = TOD + 1;, replace: 'TOD++; while (TOD == 299) continue;' }]
    check: counts
    message: The kernel froze during the timer interrupt * in `Clock_Handler`
  - name: Reply moves XP by one
    patch: [{ file: kernel.c, find: 'R[XP] += 4;', replace: 'R[XP] += 1;' }]
    check: replies
    message: XP counts bytes
  - name: Reply sets XP to 4
    patch: [{ file: kernel.c, find: 'R[XP] += 4;', replace: 'R[XP] = 4;' }]
    check: replies
    message: ended with a jump to 0x00000000 in user mode, which is in the kernel
  - name: Reply answers everything with the time
    patch: [{ file: kernel.c, find: 'R[0] = result;', replace: 'R[0] = TOD;' }]
    check: replies
    message: got 0 in R0, but the answer is 116
  - name: The return from an alarm is answered like any request
    patch: [{ file: alarm.c, find: InHandler = 0;, replace: InHandler = 0; Reply(0); }]
    check: alarm-rings
    message: Console 0 shows "0d!
  - name: An alarm keeps only the PC
    patch:
      [
        {
          file: alarm.c,
          find: UserMState = Interrupted;,
          replace: 'UserMState.R[XP] = Interrupted.R[XP];',
        },
      ]
    check: alarm-rings
    message: Console 0 shows "0d!
  - name: An alarm interrupts its own handler
    patch: [{ file: alarm.c, find: ' InHandler || ', replace: ' ' }]
    check: alarm-waits
    message: Console 0 shows "0bc
  - name: An alarm's handler may have the supervisor bit
    patch: [{ file: alarm.c, find: ' || handler >> 31', replace: '' }]
    check: alarm-refuses
    message: Console 0 shows "--0

equivalent:
  - file: alarm.c
    line: 'if (period < 0 || handler >> 31) {'
    becomes: 'if (period < 0 || handler >> 30) {'
    because: No memory lies at an address with bit 30 set, so no handler does.
  - file: alarm.c
    line: 'InHandler = 1;'
    becomes: 'InHandler = 2;'
    because: It is only tested against 0.
  - file: alarm.c
    line: 'UserMState.R[XP] = Handler + 4;'
    becomes: 'UserMState.R[XP] = Handler + 5;'
    because: JMP ignores the two lowest bits of an address.
  - file: alarm.c
    line: 'unsigned instruction = *(unsigned *)(UserMState.R[XP] - 4);'
    becomes: 'unsigned instruction = *(unsigned *)(UserMState.R[XP] - 3);'
    because: Memory ignores the two lowest bits of an address.
  - file: kernel.c
    line: 'UserMState.R[XP] += 4;'
    becomes: 'UserMState.R[XP] += 5;'
    because: JMP ignores the two lowest bits of an address.
