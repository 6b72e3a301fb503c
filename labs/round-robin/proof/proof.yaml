alternatives:
  - name: Walks the table backwards with a pointer
    patch: [{ file: kernel.c, from: proof/pointer-kernel.c }]
  - name: A quantum of 1
    patch: [{ file: kernel.c, find: QUANTUM 2, replace: QUANTUM 1 }]
  - name: The longest quantum that the text allows, as an enumerator
    patch: [{ file: kernel.c, find: '#define QUANTUM 2', replace: 'enum { QUANTUM = 100 };' }]
  - name: Copies with memcpy, in a file of its own, with the quantum in timeslice.json
    patch:
      - { file: scheduler.c, from: proof/memcpy-scheduler.c }
      - { file: kernel.c, find: 'void Scheduler(void) {', replace: 'void Unused(void) {' }
      - { file: kernel.c, find: '#define QUANTUM 2', replace: '' }
      - {
          file: timeslice.json,
          find: '"traps.c"],',
          replace: '"traps.c", "scheduler.c"], "defines": { "QUANTUM": 3 },',
        }
  - name: Counts up in a static, as a textbook would print it, with a fourth program
    patch:
      - { file: kernel.c, find: void Scheduler(void), replace: Scheduler() }
      - { file: kernel.h, find: void Scheduler(void);, replace: '' }
      - { file: kernel.c, find: Cur = (Cur + 1) % N;, replace: if (++Cur >= N) Cur = 0; }
      - {
          file: kernel.c,
          find: '#define QUANTUM 2',
          replace: static const unsigned char QUANTUM = 4;,
        }
      - {
          file: kernel.c,
          find: if (TOD % QUANTUM == 0),
          replace: 'static int used; if (++used == QUANTUM) used = 0,',
        }
      - {
          file: timeslice.json,
          find: '"programs": [',
          replace: '"programs": [{ "name": "Mine", "sources": ["letters.c"] },',
        }
  - name: Schedules in assembly
    patch:
      - { file: scheduler.uasm, from: proof/scheduler.uasm }
      - { file: kernel.c, find: 'void Scheduler(void) {', replace: 'void Unused(void) {' }
      - { file: timeslice.json, find: '"traps.c"', replace: '"traps.c", "scheduler.uasm"' }
  - name: Messages, where a waiting process is never resumed to ask again
    patch:
      - { file: messages.c, find: "  Scheduler();\n", replace: '' }
      - file: messages.c
        find: "if (Doing[p] == RUNNING)\n      return;"
        replace: 'if (Doing[p] == RUNNING) { do Scheduler(); while (Doing[Cur] != RUNNING); return; }'

mistakes:
  - name: Cur is not wrapped
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: Cur + 1 }]
    check: turns
    message: '`Cur` is 3, but the entries of `ProcTable` are 0 to 2: after the last process it must wrap around'
  - name: Cur wraps too soon
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: (Cur + 1) % (N - 1) }]
    check: turns
    message: the turns went P0, P1, P0 * P2 had been passed over
  - name: Three is written for N
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: (Cur + 1) % 3 }]
    check: any-number
    message: With 5 processes * P3 and P4 had been passed over
  - name: The interrupted state is not saved
    patch: [{ file: kernel.c, find: 'ProcTable[Cur].state = UserMState;', replace: '' }]
    check: resumes
    message: P0 resumed at * its state must be copied from `UserMState` into its own entry of `ProcTable`
  - name: Only Cur changes, so the chart shows turns that never happen
    patch: [{ file: kernel.c, find: 'UserMState = ProcTable[Cur].state;', replace: '' }]
    check: turns
    message: P0 got the CPU * `ProcTable[1]` was not copied into `UserMState`
  - name: Cur is advanced before the state is saved
    patch:
      - { file: kernel.c, find: Cur = (Cur + 1) % N;, replace: '' }
      - {
          file: kernel.c,
          find: 'void Scheduler(void) {',
          replace: 'void Scheduler(void) { Cur = (Cur + 1) % N;',
        }
    check: turns
    message: save `UserMState` before you advance `Cur`
  - name: A copying loop leaves out R0
    patch:
      - file: kernel.c
        find: ProcTable[Cur].state = UserMState;
        replace: for (int r = 1; r < 31; r++) ProcTable[Cur].state.R[r] = UserMState.R[r];
    check: resumes
    message: P0 resumed with R0 = * All 31 registers must go into `ProcTable` and out again
  - name: An off-by-one quantum
    patch: [{ file: kernel.c, find: TOD % QUANTUM, replace: TOD % (QUANTUM + 1) }]
    check: quantum
    message: lasted 3 ticks, but `QUANTUM` is 2. Every turn is one tick too long
  - name: The scheduler waits in a loop
    patch:
      [
        {
          file: kernel.c,
          find: Cur = (Cur + 1) % N;,
          replace: 'while (TOD % QUANTUM == 0) continue;',
        },
      ]
    check: turns
    message: The kernel froze during the timer interrupt * in `Scheduler`
  - name: No XP -= 4
    patch: [{ file: clock.uasm, find: 'SUBC(XP, 4, XP)', replace: '' }]
    check: resumes
    message: subtract 4 from XP
  - name: Cur wraps one too late
    patch: [{ file: kernel.c, find: Cur = (Cur + 1) % N;, replace: if (++Cur > N) Cur = 0; }]
    check: turns
    message: '`Cur` is 3, but the entries of `ProcTable` are 0 to 2'
  - name: The remainder binds more tightly than the sum
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: Cur + 1 % N }]
    check: turns
    message: it must wrap around to 0
  - name: Cur is never advanced
    patch: [{ file: kernel.c, find: Cur = (Cur + 1) % N;, replace: '' }]
    check: turns
    message: '`Cur` stayed at 0 all that time'
  - name: N is a number
    patch: [{ file: kernel.h, find: N PROGRAM_COUNT, replace: N 3 }]
    check: any-number
    message: This check runs 5 programs, but `ProcTable` has 3 entries
  - name: A copying loop leaves out XP
    patch:
      - file: kernel.c
        find: UserMState = ProcTable[Cur].state;
        replace: for (int r = 0; r < 30; r++) UserMState.R[r] = ProcTable[Cur].state.R[r];
    check: turns
    message: only part of `ProcTable[1]` was copied * The saved XP
  - name: A copying loop runs one too far
    patch:
      - file: kernel.c
        find: ProcTable[Cur].state = UserMState;
        replace: for (int r = 0; r <= 31; r++) ProcTable[Cur].state.R[r] = UserMState.R[r];
    check: resumes
    message: ran past the 93 words of `ProcTable`, into `Cur`
  - name: The first copy goes the wrong way
    patch:
      - {
          file: kernel.c,
          find: 'ProcTable[Cur].state = UserMState;',
          replace: 'UserMState = ProcTable[Cur].state ;',
        }
    check: resumes
    message: its state must be copied from `UserMState` into its own entry
  - name: Scheduler has a Cur of its own
    patch:
      [
        {
          file: kernel.c,
          find: 'void Scheduler(void) {',
          replace: 'void Scheduler(void) { static int Cur;',
        },
      ]
    check: who-am-i
    message: P1 made the request SVC(8) * got 0 in R0 * changed processes without changing `Cur`
  - name: TOD is reset to count the quantum
    patch:
      [{ file: kernel.c, find: if (TOD % QUANTUM == 0), replace: 'if (TOD == QUANTUM) TOD = 0,' }]
    check: who-am-i
    message: but the time of day was 2 ticks
  - name: Switches on every tick but those that end a quantum
    patch:
      - { file: kernel.c, find: QUANTUM 2, replace: QUANTUM 4 }
      - { file: kernel.c, find: TOD % QUANTUM == 0, replace: TOD % QUANTUM }
    check: quantum
    message: lasted 1 tick, but `QUANTUM` is 4
  - name: A quantum of 0
    patch: [{ file: kernel.c, find: QUANTUM 2, replace: QUANTUM 0 }]
    check: turns
    message: The machine stopped * in `Clock_Handler` * zero
  - name: A quantum of more than a minute
    patch: [{ file: kernel.c, find: QUANTUM 2, replace: QUANTUM 5000 }]
    check: turns
    message: Try a shorter quantum
  - name: Prints the letters and switches nothing, with programs to match
    patch:
      - {
          file: kernel.c,
          find: 'ProcTable[Cur].state = UserMState;',
          replace: "__wrchar('A' + Cur);",
        }
      - { file: kernel.c, find: 'UserMState = ProcTable[Cur].state;', replace: '' }
      - { file: letters.c, find: putchar(letter), replace: "putchar('A' + result % 3)" }
    check: turns
    message: P0 got the CPU * still had it
  - name: Scheduler calls itself for the next process
    patch:
      - file: kernel.c
        find: UserMState = ProcTable[Cur].state;
        replace: UserMState = ProcTable[Cur].state; Scheduler();
    check: turns
    message: was overwritten, by kernel.c * a function that calls itself
  - name: Cur wraps only after the fetch
    patch:
      - { file: kernel.c, find: (Cur + 1) % N, replace: Cur + 1 }
      - {
          file: kernel.c,
          find: '= ProcTable[Cur].state;',
          replace: '= ProcTable[Cur].state; Cur %= N;',
        }
    check: turns
    message: copied from an entry that was never filled in
  - name: Scheduler backs XP up, as the stub does
    patch:
      - file: kernel.c
        find: UserMState = ProcTable[Cur].state;
        replace: UserMState = ProcTable[Cur].state; UserMState.R[XP] -= 4;
    check: turns
    message: XP was backed up too far
  - name: Cur steps by two, which visits everyone when N is odd
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: (Cur + 2) % N }]
    check: any-number
    message: P0 got the CPU * still had it
  - name: Cur wraps by a test that one process never meets
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: 'Cur && Cur == N - 1 ? 0 : Cur + 1' }]
    check: any-number
    message: '`Cur` is 1'
  - name: Cur is kept in three bits
    patch: [{ file: kernel.c, find: (Cur + 1) % N, replace: (Cur + 1) % N & 7 }]
    check: any-number
    message: With 12 processes * had been passed over
  - name: Only three processes are ever saved
    patch:
      - file: kernel.c
        find: ProcTable[Cur].state = UserMState;
        replace: for (int p = 0; p < 3; p++) if (p == Cur) ProcTable[p].state = UserMState;
    check: any-number
    message: P3 resumed
  - name: The quantum is written as a number
    patch: [{ file: kernel.c, find: TOD % QUANTUM, replace: TOD % 2 }]
    check: quantum
    message: lasted 2 ticks, but `QUANTUM` is 7 * (This run sets `QUANTUM` to 7.)
  - name: A mask for the remainder, which suits only a power of two
    patch: [{ file: kernel.c, find: TOD % QUANTUM, replace: (TOD & (QUANTUM - 1)) }]
    check: quantum
    message: but `QUANTUM` is 7
  - name: The sender with the lowest number goes first
    patch: [{ file: messages.c, find: ' || Ticket[p] < Ticket[from]', replace: '' }]
    check: messages-queue
    message: Console 0 shows "014"
  - name: A receiver takes a message that is meant for another
    patch: [{ file: messages.c, find: ' && ProcTable[p].state.R[0] == Cur', replace: '' }]
    check: messages-queue
    message: Console 0 shows
  - name: A waiting process keeps the CPU
    patch: [{ file: messages.c, find: "  Scheduler();\n", replace: '' }]
    check: messages-queue
    message: It only waits for a message
  - name: A process that has been replied to still counts as waiting
    patch: [{ file: messages.c, find: 'Doing[p] = RUNNING;', replace: '' }]
    check: messages-pass
    message: It had just printed "deadlock"
  - name: A sender goes to the back of the queue whenever it asks again
    patch: [{ file: messages.c, find: 'if (Doing[Cur] == RUNNING)', replace: '' }]
    check: messages-queue
    message: Console 0 shows "401"

equivalent:
  - file: messages.c
    line: 'ProcTable[p].state.R[XP] += 4;'
    becomes: 'ProcTable[p].state.R[XP] += 5;'
    because: JMP ignores the two lowest bits of an address.
  - file: messages.c
    line: 'int from = -1;'
    becomes: 'int from = -2;'
    because: Any negative number means nobody.
  - file: messages.c
    line: 'if (from < 0 || Ticket[p] < Ticket[from])'
    becomes: 'if (from < 0 || Ticket[p] <= Ticket[from])'
    because: No two senders have the same ticket.
  - file: messages.c
    line: 'unsigned instruction = *(unsigned *)(UserMState.R[XP] - 4);'
    becomes: 'unsigned instruction = *(unsigned *)(UserMState.R[XP] - 3);'
    because: Memory ignores the two lowest bits of an address.
