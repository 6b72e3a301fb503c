alternatives:
  - name: A queue for each semaphore, and a lock taken in main
    patch:
      - { file: semaphores.c, from: proof/queues.c }
      - { file: teller.c, from: starter/teller.c }
      - {
          file: teller.c,
          find: '    deposit();',
          replace: '    sem_wait(9); BALANCE++; sem_signal(9);',
        }
  - name: The semaphore goes to the next waiter round the table
    patch:
      - file: semaphores.c
        find: (int)(ProcTable[p].ticket - ProcTable[first].ticket) < 0
        replace: (first < Cur && p > Cur)
  - name: A buffer whose semaphores are gates
    patch: [{ file: buffer.c, from: proof/gates.c }]

mistakes:
  - name: Spinning instead of blocking
    patch: [{ file: semaphores.c, find: Block(WAITING_FOR_SEMAPHORE);, replace: '' }]
    check: excludes
    message: It is spinning, and should be blocked
  - name: The count is never lowered
    patch: [{ file: semaphores.c, find: 'Semaphores[s]--;', replace: '' }]
    check: excludes
    message: got past `sem_wait( * when the count should have been 0
  - name: A signal wakes a waiter of any semaphore
    patch: [{ file: semaphores.c, find: ' || ProcTable[p].semaphore != s', replace: '' }]
    check: excludes
    message: when the count should have been 0
  - name: A signal hands the semaphore over and also raises the count
    patch:
      [
        {
          file: semaphores.c,
          find: 'Reply(waiter, 0);',
          replace: 'Reply(waiter, 0); Semaphores[s]++;',
        },
      ]
    check: excludes
    message: when the count should have been 0
  - name: A signal wakes nobody
    patch: [{ file: semaphores.c, find: 'ProcTable[waiter].status = READY;', replace: '' }]
    check: excludes
    message: but that woke nobody
  - name: The count never goes above 1
    patch: [{ file: semaphores.c, find: 'Semaphores[s]++;', replace: 'Semaphores[s] = 1;' }]
    check: counts
    message: must be remembered in the count
  - name: The signaller can take the semaphore again
    patch: [{ file: semaphores.c, find: 'Reply(waiter, 0);', replace: 'Semaphores[s]++;' }]
    check: fair
    message: later requests got it first * found the token in the count
  - name: The lowest process always goes first
    patch: [{ file: semaphores.c, find: NextTicket++, replace: Cur }]
    check: fair
    message: later requests got it first * Choose the one that has waited longest
  - name: The balance is read before the lock is taken
    patch:
      - { file: teller.c, find: sem_wait(ACCOUNT);, replace: '' }
      - { file: teller.c, find: BALANCE = balance, replace: sem_wait(ACCOUNT); BALANCE = balance }
    check: balance
    message: It had read * so this wipes out
  - name: Each teller has a lock of its own
    patch: [{ file: teller.c, find: '#define ACCOUNT 0', replace: '#define ACCOUNT getpid()' }]
    check: balance
    message: they must all use the same one
  - name: The lock is never given back
    patch: [{ file: teller.c, find: sem_signal(ACCOUNT);, replace: '' }]
    check: balance
    message: for a signal that never came
  - name: One lock round all the deposits
    patch:
      - { file: teller.c, from: starter/teller.c }
      - { file: teller.c, find: for (int coin, replace: sem_wait(0); for (int coin }
      - { file: teller.c, find: return 0;, replace: sem_signal(0); return 0; }
    check: balance
    message: Give it back after each update
  - name: The right total is stored without the work
    patch: [{ file: teller.c, find: balance + 1, replace: 3 * DEPOSITS }]
    check: balance
    message: Each store must add just 1
  - name: A wait that passes gets no reply
    patch: [{ file: semaphores.c, find: 'Semaphores[s]--;', replace: 'Semaphores[s]--; return;' }]
    check: excludes
    message: must also be given a reply
  - name: The balance's address is used as the semaphore
    patch: [{ file: teller.c, find: '#define ACCOUNT 0', replace: '#define ACCOUNT 0x10000' }]
    check: balance
    message: there is no such semaphore
  - name: Only the first five processes are searched for a waiter
    patch:
      - file: semaphores.c
        find: p < N
        replace: p < 5
    check: excludes
    message: but that woke nobody
  - name: The count is kept in a byte
    patch:
      - file: semaphores.c
        find: int Semaphores[
        replace: unsigned char Semaphores[
    check: counts
    message: still waiting
  - name: A process that has exited is taken for a waiter
    patch:
      - file: semaphores.c
        find: status != WAITING_FOR_SEMAPHORE
        replace: status < WAITING_FOR_SEMAPHORE
    check: excludes
    message: but that woke nobody
  - name: The newest waiter goes first
    patch:
      - file: semaphores.c
        find: NextTicket++
        replace: NextTicket--
    check: fair
    message: later requests got it first
  - name: A producer waits for a slot while it holds the lock
    patch:
      - file: buffer.c
        find: "sem_wait(EMPTY_SLOTS);\n  sem_wait(LOCK);"
        replace: "sem_wait(LOCK);\n  sem_wait(EMPTY_SLOTS);"
    check: buffer-full
    message: is 8, but it should be 11
  - name: Producers do not lock the ring
    patch:
      - file: buffer.c
        find: "sem_wait(LOCK);\n  copy_item(&"
        replace: copy_item(&
      - file: buffer.c
        find: "sem_signal(LOCK);\n  sem_signal(FULL"
        replace: sem_signal(FULL
    check: buffer-shared
    message: Console 0 shows
  - name: Consumers do not lock the ring
    patch:
      - file: buffer.c
        find: "sem_wait(LOCK);\n  copy_item(item"
        replace: copy_item(item
      - file: buffer.c
        find: "sem_signal(LOCK);\n  sem_signal(EMPTY"
        replace: sem_signal(EMPTY
    check: buffer-shared
    message: Console 0 shows
  - name: The count of full slots is left at 1
    patch:
      - file: buffer.c
        find: "    sem_wait(FULL_SLOTS);\n"
        replace: ''
    check: buffer-empty
    message: Console 0 shows "!
  - name: Each process sets the buffer up for itself
    patch:
      - file: buffer.c
        find: if (!SHARED->isSetUp)
        replace: "static int done;\n  if (!done++)"
    check: buffer-empty
    message: Console 0 shows

equivalent:
  - file: semaphores.c
    line: int first = -1;
    becomes: int first = -2;
    because: Any negative number means that nobody waits.
  - file: semaphores.c
    line: for (int p = 0; p < N; p++) {
    becomes: for (int p = 0; p <= N; p++) {
    because: The idle process's status is always READY, so it is never taken for a waiter.
  - file: semaphores.c
    line: if (first < 0 || (int)(ProcTable[p].ticket - ProcTable[first].ticket) < 0)
    becomes:
      - if (first < 0 || (int)(ProcTable[p].ticket - ProcTable[first].ticket) <= 0)
      - if (first < 0 || (int)(ProcTable[p].ticket - ProcTable[first].ticket) < 1)
    because: No two waiters have the same ticket.
  - file: semaphores.c
    line: Reply(waiter, 0);
    becomes: Reply(waiter, 1);
    because: '`sem_wait()` has no result in C, and the steps ask for none.'
  - file: teller.c
    line: '#define ACCOUNT 0'
    becomes: '#define ACCOUNT 1'
    because: Any semaphore will do, if all tellers use it.
  - file: buffer.c
    line: SHARED->isSetUp = 1;
    becomes: SHARED->isSetUp = 2;
    because: Any value but 0 is true.
