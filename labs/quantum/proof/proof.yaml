alternatives:
  - name: Keeps a deadline in place of a count, with a quantum of 6
    patch:
      - { file: kernel.c, find: QUANTUM 5, replace: QUANTUM (2 * 3) }
      - {
          file: kernel.c,
          find: static int TicksLeft = QUANTUM;,
          replace: static int Deadline = QUANTUM;,
        }
      - { file: kernel.c, find: TicksLeft = QUANTUM;, replace: Deadline = TOD + QUANTUM; }
      - { file: kernel.c, find: TicksLeft = TicksLeft - 1;, replace: '' }
      - { file: kernel.c, find: TicksLeft == 0, replace: TOD >= Deadline }
  - name: Counts up, and starts afresh in the service and in the handler
    patch:
      - { file: kernel.c, find: static int TicksLeft = QUANTUM;, replace: int Used; }
      - { file: kernel.c, find: TicksLeft = QUANTUM;, replace: '' }
      - { file: kernel.c, find: TicksLeft = TicksLeft - 1;, replace: Used = (Used + 1) % QUANTUM; }
      - { file: kernel.c, find: TicksLeft == 0, replace: '!Used' }
      - {
          file: traps.c,
          find: Scheduler();,
          replace: '{ extern int Used; Used = 0; Scheduler(); }',
        }
  - name: Keeps the count in the process control block
    patch:
      - { file: kernel.h, find: 'struct PCB {', replace: 'struct PCB { int used;' }
      - { file: kernel.c, find: static int TicksLeft = QUANTUM;, replace: '' }
      - { file: kernel.c, find: TicksLeft = QUANTUM;, replace: 'ProcTable[Cur].used = 0;' }
      - { file: kernel.c, find: TicksLeft = TicksLeft - 1;, replace: '' }
      - { file: kernel.c, find: TicksLeft == 0, replace: '++ProcTable[Cur].used >= QUANTUM' }
  - name: A fast switch that works in XP
    patch: [{ file: switch.uasm, from: proof/switch-in-xp.uasm }]

mistakes:
  - name: The quantum is too short
    patch: [{ file: kernel.c, find: QUANTUM 5, replace: QUANTUM 2 }]
    check: overhead
    message: The kernel's share of all cycles is * but it should be at most 14%. The kernel switches too often
  - name: The quantum is too long
    patch: [{ file: kernel.c, find: QUANTUM 5, replace: QUANTUM 7 }]
    check: response
    message: longest wait for the CPU is 21.* ticks, but it should be at most 20 ticks
  - name: Saves overhead by never switching
    patch: [{ file: kernel.c, find: TicksLeft == 0, replace: '0' }]
    check: overhead
    message: P0 got the CPU * and still had it
  - name: Saves overhead by slowing the timer in timeslice.json
    patch:
      - { file: kernel.c, find: QUANTUM 5, replace: QUANTUM 1 }
      - { file: timeslice.json, find: '1000', replace: '100000' }
    check: overhead
    message: The kernel switches too often * and not your `timerPeriod`
  - name: yield() does not switch
    patch: [{ file: traps.c, find: Scheduler();, replace: '' }]
    check: yields
    message: to give up the CPU, but the kernel went straight back to it
  - name: The reply goes to the next process
    patch:
      - { file: traps.c, find: Scheduler();, replace: '' }
      - { file: traps.c, find: Reply(0);, replace: Scheduler(); Reply(0); }
    check: yields
    message: it got the reply meant for P3
  - name: yield() is never finished
    patch: [{ file: traps.c, find: Reply(0);, replace: '' }]
    check: yields
    message: was resumed at that same SVC
  - name: The next process gets the leftovers
    patch: [{ file: kernel.c, find: TicksLeft == 0, replace: TOD % QUANTUM == 0 }]
    check: full-quantum
    message: got only what was left of that turn
  - name: An off-by-one quantum
    patch: [{ file: kernel.c, find: TicksLeft == 0, replace: TicksLeft < 0 }]
    check: full-quantum
    message: lasted 6 ticks, but `QUANTUM` is 5. Every turn is one tick too long
  - name: Starts a full quantum by resetting TOD
    patch:
      - { file: kernel.c, find: '  TicksLeft = QUANTUM;', replace: TOD = 0; }
      - { file: kernel.c, find: TicksLeft == 0, replace: TOD == QUANTUM }
    check: full-quantum
    message: '`TOD` is 0, but there have been 5 ticks'
  - name: The count starts at 0 and is only ever set by a switch
    patch:
      [{ file: kernel.c, find: static int TicksLeft = QUANTUM;, replace: static int TicksLeft; }]
    check: response
    message: P0 got the CPU * still had it * `Scheduler` was never called
  - name: Saves overhead by saving fewer registers
    patch:
      - { file: clock.uasm, find: 'ST(R17, UserMState+68)', replace: '' }
      - { file: clock.uasm, find: 'LD(UserMState+68, R17)', replace: '' }
    check: overhead
    message: P0 resumed with R17 = * never stores R17
  - name: yield() returns nothing
    patch: [{ file: traps.c, find: Reply(0);, replace: 'UserMState.R[XP] += 4;' }]
    check: yields
    message: got -1 in R0, but the answer is 0
  - name: yield() always goes to the first process, which is right only for the last
    patch:
      - { file: traps.c, find: Scheduler();, replace: 'do Scheduler(); while (Cur != 0);' }
    check: yields
    message: P0 made the request SVC(4) * the kernel went straight back to it
  - name: yield() saves the asker in the last entry
    patch:
      - { file: traps.c, find: Scheduler();, replace: 'Cur = N - 1; Scheduler();' }
    check: yields
    message: P0
  - name: yield() skips a process, but only in a long table
    patch:
      - {
          file: traps.c,
          find: Scheduler();,
          replace: 'Scheduler(); if (Cur == 4 || Cur == 5) Scheduler();',
        }
    check: yields
    message: With 7 processes * had been passed over
  - name: A process that yields gets only the rest of that quantum next time
    patch:
      - { file: kernel.c, find: static int TicksLeft = QUANTUM;, replace: 'static int Used[N];' }
      - { file: kernel.c, find: TicksLeft = QUANTUM;, replace: '' }
      - { file: kernel.c, find: TicksLeft = TicksLeft - 1;, replace: '' }
      - { file: kernel.c, find: TicksLeft == 0, replace: '++Used[Cur] % QUANTUM == 0' }
    check: full-quantum
    message: P0's turn * but `QUANTUM` is 3
  - name: The count is refilled with a number
    patch: [{ file: kernel.c, find: '  TicksLeft = QUANTUM;', replace: TicksLeft = 5; }]
    check: full-quantum
    message: lasted 5 ticks, but `QUANTUM` is 3
  - name: The fast switch loses R0
    patch: [{ file: switch.uasm, find: 'ST(R1, ProcTable, R0)', replace: '' }]
    check: fast-switches
    message: P0 resumed with R0
  - name: The fast switch is written for four processes
    patch: [{ file: switch.uasm, find: PROGRAM_COUNT, replace: '4' }]
    check: fast-switches
    message: '`Cur` is 3'
  - name: The fast switch stores every register twice
    patch:
      [
        {
          file: switch.uasm,
          find: 'ST(R0, UserMState)',
          replace: 'ST(R0, UserMState) save_all_regs(KernelStack)',
        },
      ]
    check: fast-overhead
    message: but it should be at most 9%

equivalent:
  - file: kernel.c
    line: '#define QUANTUM 5'
    becomes: ['#define QUANTUM 4', '#define QUANTUM 6']
    because: Both meet the two targets.
  - file: kernel.c
    line: 'static int TicksLeft = QUANTUM;'
    becomes: ['static int TicksLeft = (QUANTUM + 1);', 'static int TicksLeft = (QUANTUM - 1);']
    because: It sets only the first turn after boot, which the text leaves open.
