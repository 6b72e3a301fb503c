alternatives:
  - name: No list, a silent magic key, and a stack found from the program's base
    patch:
      - { file: sleep.c, from: proof/countdown.c }
      - { file: suspend.c, from: proof/silent-suspend.c }
      - file: core.c
        find: '*UserWord(p, core->stackAddress + 4 * i)'
        replace: ((unsigned *)(Programs[p].base + Programs[p].stack))[i]
  - name: A watchdog that keeps its copy with DumpCore, and bites after the switch
    patch: [{ file: watchdog.c, from: proof/dump-watchdog.c }]

mistakes:
  - name: The list is still broken
    patch: [{ file: sleep.c, from: starter/sleep.c }]
    check: sleeps
    message: The kernel froze
  - name: The list is cut short behind the new sleeper
    patch: [{ file: sleep.c, find: 'Next[p] = Next[earlier];', replace: 'Next[p] = NOBODY;' }]
    check: sleeps
    message: P1 asked to sleep for 31 ticks * was never woken
  - name: Every sleeper goes first in the list
    patch: [{ file: sleep.c, find: earlier == NOBODY, replace: '1' }]
    check: sleeps
    message: ran again only after
  - name: Ctrl+C suspends whoever is running
    patch: [{ file: suspend.c, find: '      Suspend(p);', replace: '      Suspend(Cur);' }]
    check: suspends
    message: P3 stopped running * whichever one was running
  - name: The message is printed, and the process is not suspended
    patch: [{ file: suspend.c, find: 'ProcTable[p].status = SUSPENDED;', replace: '' }]
    check: suspends
    message: Its status must become `SUSPENDED`
  - name: A second Ctrl+C resumes
    patch: [{ file: suspend.c, find: 'key != CTRL_C && ', replace: '' }]
    check: suspends
    message: A second Ctrl+C came in between
  - name: The key that resumes is passed on
    patch: [{ file: suspend.c, find: resumed = 1;, replace: '' }]
    check: waiters
    message: P0 got "x" * That key was meant for the kernel
  - name: A process that has ended is brought back
    patch: [{ file: suspend.c, find: ' || HasEnded(p)', replace: '' }]
    check: waiters
    message: P2 faulted * but the kernel resumed it
  - name: The dump takes the registers from the PCB of a running process
    patch: [{ file: core.c, find: 'state = *StateOf(p)', replace: 'state = ProcTable[p].state' }]
    check: core-dump
    message: those in its PCB were out of date
  - name: The dump takes the registers of whoever is running
    patch: [{ file: core.c, find: 'state = *StateOf(p)', replace: state = UserMState }]
    check: core-dump
    message: Those are the registers of * were in its PCB
  - name: A second Ctrl+C suspends again
    patch: [{ file: suspend.c, find: ' && ProcTable[p].status != SUSPENDED', replace: '' }]
    check: core-dump
    message: is 3 and should be 2 * already suspended
  - name: The stack's address is not translated
    patch: [{ file: core.c, find: '*UserWord(p, ', replace: '*(unsigned *)(' }]
    check: core-dump
    message: the kernel's loads do not go through the page map
  - name: A process that sleeps is not suspended
    patch: [{ file: suspend.c, find: status != SUSPENDED), replace: status == READY) }]
    check: suspends
    message: P0 ran again * whatever it was * The idle process was running
  - name: The dump is made in a local variable
    patch:
      - { file: core.c, find: '*core = &CoreDumps[p];', replace: 'copy, *core = &copy;' }
    check: core-dump
    message: Look for a large local variable
  - name: Ctrl+C and another key revive a process that has exited
    patch:
      - file: suspend.c
        find: HasEnded(p)
        replace: ProcTable[p].status == FAULTED
    check: waiters
    message: P1 had exited, and ran again
  - name: Only the first three processes are looked at
    patch:
      - file: suspend.c
        find: p < N
        replace: p < 3
    check: suspends
    message: but P8 ran again
  - name: Only a letter resumes
    patch:
      - file: suspend.c
        find: key != CTRL_C &&
        replace: key >= 'a' &&
    check: suspends
    message: it still had not run
  - name: A second Ctrl+C is passed on
    patch:
      - file: suspend.c
        find: '      Suspend(p);'
        replace: '      Suspend(p), resumed = 1;'
      - file: suspend.c
        find: key == CTRL_C || resumed
        replace: resumed
    check: waiters
    message: That key was meant for the kernel
  - name: The dump stops after 64 words
    patch:
      - file: core.c
        find: i < core->stackWords
        replace: i < core->stackWords && i < 64
    check: core-dump
    message: '`stack[64]` is 0x00000000'
  - name: The dump takes one word too many, and runs into the next
    patch:
      - file: core.c
        find: i < core->stackWords
        replace: i <= core->stackWords
    check: core-dump
    message: '`CoreDumps[1]` * `count`'
  - name: A bite puts back the registers, but not the stack
    patch:
      - file: watchdog.c
        find: '*StackWord(i) = dog->stack[i];'
        replace: ';'
    check: watchdog-bites
    message: Console 0 shows "0/1/!
  - name: The watchdog bites one tick late
    patch:
      - file: watchdog.c
        find: '>= dog->limit'
        replace: '> dog->limit'
    check: watchdog-bites
    message: is 18, but it should be 15
  - name: Bites add up over requests
    patch:
      - file: watchdog.c
        find: dog->ticks = dog->bites = 0
        replace: dog->ticks = 0
    check: watchdog-each
    message: Console 3 shows
  - name: Time asleep counts against the limit
    patch:
      - file: watchdog.c
        find: dog->ticks = dog->bites = 0;
        replace: dog->ticks = TOD, dog->bites = 0;
      - file: watchdog.c
        find: '++dog->ticks'
        replace: TOD - dog->ticks
    check: watchdog-fed
    message: Console 2 shows
  - name: A process that waits for a semaphore is not suspended
    patch:
      - file: suspend.c
        find: status != SUSPENDED)
        replace: status <= WAITING_FOR_KEY)
    check: waiters
    message: P2 was waiting for a semaphore
  - name: Only a process that is ready gets a dump
    patch:
      - file: suspend.c
        find: DumpCore(p);
        replace: if (ProcTable[p].status == READY) DumpCore(p);
    check: core-dump
    message: P8 was suspended twice while it waited
  - name: The idle process is suspended with console 0
    patch:
      - file: suspend.c
        find: p < N
        replace: p <= N
    check: waiters
    message: the idle process is no longer `READY`
  - name: A process keeps the CPU after the last bite
    patch:
      - file: watchdog.c
        find: '    Scheduler();'
        replace: '    ;'
    check: watchdog-bites
    message: is 16, but it should be 15. With a limit of 5 * lose the CPU at once
  - name: DumpCore is never called
    patch:
      - file: suspend.c
        find: DumpCore(p);
        replace: ''
    check: core-dump
    message: is `DumpCore()` called

equivalent:
  - file: suspend.c
    line: resumed = 1;
    becomes: resumed = 2;
    because: Any value but 0 is true.
  - file: watchdog.c
    line: for (int i = 0; i < StackWords(Cur); i++)
    becomes: for (int i = 0; i <= StackWords(Cur); i++)
    because: In `Start()` it keeps one word more, for which there is room, and which is never put back.
