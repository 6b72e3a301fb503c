alternatives:
  - name: No list, a silent magic key, and a stack found from the program's base
    patch:
      - { file: sleep.c, from: proof/countdown.c }
      - { file: suspend.c, from: proof/silent-suspend.c }
      - file: core.c
        find: '*UserWord(p, core->stackAddress + 4 * i)'
        replace: ((unsigned *)(Programs[p].base + Programs[p].stack))[i]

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
