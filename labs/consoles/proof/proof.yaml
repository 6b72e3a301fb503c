alternatives:
  - name: Hands the key straight to the waiting process
    patch: [{ file: console.c, from: proof/hand-over.c }]
  - name: A ring with one place unused, and a switch at every key
    patch:
      - { file: console.c, find: taken < BUFFER_KEYS, replace: taken < BUFFER_KEYS - 1 }
      - { file: console.c, find: if (Cur == IDLE), replace: '' }
  - name: A line is edited apart, and copied into the ring
    patch: [{ file: lines.c, from: proof/draft-line.c }]

mistakes:
  - name: Spinning instead of blocking
    patch: [{ file: console.c, find: Block(WAITING_FOR_KEY);, replace: ; }]
    check: blocks
    message: It was resumed and asked again * It should not get the CPU until it has a key to read
  - name: Yielding instead of blocking
    patch: [{ file: console.c, find: Block(WAITING_FOR_KEY);, replace: Scheduler(); }]
    check: blocks
    message: It was resumed and asked again
  - name: Waiting in the kernel
    patch:
      [
        {
          file: console.c,
          find: Block(WAITING_FOR_KEY);,
          replace: 'while (buffer->taken == buffer->typed) continue;',
        },
      ]
    check: keys
    message: The kernel froze * in `GetChar`
  - name: The key's console is not selected
    patch: [{ file: console.c, find: SelectConsole(console);, replace: '' }]
    check: keys
    message: waiting for a key on console 0, the selected one, but the key is on console 2
  - name: Nobody is woken
    patch: [{ file: console.c, find: 'ProcTable[p].status = READY;', replace: ; }]
    check: keys
    message: nothing made it `READY`
  - name: The key goes to the console of the process that it interrupted
    patch:
      [
        {
          file: console.c,
          find: '&KeyBuffers[console]',
          replace: '&KeyBuffers[ProcTable[Cur].console]',
        },
      ]
    check: keys
    message: the key is not where `GetChar()` looks for it
  - name: A key wakes a process that sleeps
    patch: [{ file: console.c, find: ' && ProcTable[p].status == WAITING_FOR_KEY', replace: '' }]
    check: type-ahead
    message: asked to sleep for 40 ticks * but ran again after only * A key had been typed on its console
  - name: A key wakes the processes of every console
    patch: [{ file: console.c, find: 'ProcTable[p].console == console && ', replace: '' }]
    check: blocks
    message: A key on console 2 had come in between
  - name: A full ring is overwritten
    patch:
      [{ file: console.c, find: 'if (buffer->typed - buffer->taken < BUFFER_KEYS)', replace: '' }]
    check: type-ahead
    message: P0 got "M" * An earlier key was lost
  - name: It replies after blocking, to the wrong process
    patch:
      [
        {
          file: console.c,
          find: Block(WAITING_FOR_KEY);,
          replace: 'Block(WAITING_FOR_KEY), Reply(Cur, 0);',
        },
      ]
    check: keys
    message: it got the reply meant for
  - name: The kernel prints the keys, and no process reads them
    patch:
      - {
          file: console.c,
          find: 'buffer->keys[buffer->typed++ % BUFFER_KEYS] = key;',
          replace: __wrchar(key);,
        }
    check: keys
    message: was still waiting in `getchar()`
  - name: The idle process keeps the CPU until the next tick
    patch: [{ file: console.c, find: if (Cur == IDLE), replace: if (0) }]
    check: prompt
    message: The idle process kept the CPU
  - name: It blocks in a loop
    patch:
      - file: console.c
        find: Block(WAITING_FOR_KEY);
        replace: '{ while (buffer->taken == buffer->typed) Block(WAITING_FOR_KEY); }'
    check: keys
    message: The kernel froze * use `if`, not `while`
  - name: The ring does not wrap around
    patch:
      - { file: console.c, find: typed++ % BUFFER_KEYS, replace: typed++ }
      - { file: console.c, find: taken++ % BUFFER_KEYS, replace: taken++ }
    check: keys
    message: P1 * `getchar()`
  - name: Only the first three processes are woken
    patch:
      - file: console.c
        find: p < N
        replace: p < 3
    check: keys
    message: P6 was still waiting
  - name: Only the first four consoles have a ring of their own
    patch:
      - file: console.c
        find: '&KeyBuffers[console]'
        replace: '&KeyBuffers[console % 4]'
      - file: console.c
        find: '[ProcTable[Cur].console]'
        replace: '[ProcTable[Cur].console % 4]'
    check: keys
    message: That one was typed on console
  - name: A key wakes any process that is not asleep
    patch:
      - file: console.c
        find: status == WAITING_FOR_KEY
        replace: status != SLEEPING
    check: blocks
    message: P3 had exited, and ran again
  - name: A key wakes a process that waits for a semaphore
    patch:
      - file: console.c
        find: status == WAITING_FOR_KEY
        replace: status != SLEEPING && !HasEnded(p)
    check: blocks
    message: P5 was waiting for a semaphore
  - name: The idle process is known as number 3
    patch:
      - file: console.c
        find: Cur == IDLE
        replace: Cur == 3
    check: prompt
    message: The idle process kept the CPU
  - name: The console is worked out from the number of the process
    patch:
      - file: console.c
        find: SelectConsole(ProcTable[Cur].console);
        replace: SelectConsole((Cur + 2) % 4);
    check: screens
    message: Console 15 shows nothing
  - name: Backspace reaches into a finished line
    patch:
      - file: lines.c
        find: lines->typed == lines->finished
        replace: lines->typed == lines->taken
    check: lines-ahead
    message: Console 0 shows
  - name: A process reads an unfinished line
    patch:
      - file: lines.c
        find: lines->taken == lines->finished
        replace: lines->taken == lines->typed
    check: lines-ahead
    message: Console 0 shows
  - name: No place is kept for Enter
    patch:
      - file: lines.c
        find: LINE_KEYS - 1
        replace: LINE_KEYS
    check: lines-full
    message: Console 0 shows
  - name: A process spins until its line is finished
    patch:
      - file: lines.c
        find: Block(WAITING_FOR_KEY);
        replace: Scheduler();
    check: lines-edit
    message: It should be woken only

equivalent:
  - file: console.c
    line: if (buffer->typed - buffer->taken < BUFFER_KEYS)
    becomes: if (buffer->typed - buffer->taken < (BUFFER_KEYS - 1))
    because: A ring that leaves one place unused is a usual design, and the step allows it.
  - file: console.c
    line: for (int p = 0; p < N; p++)
    becomes: for (int p = 0; p <= N; p++)
    because: The idle process's status is always READY, so it is never taken for a waiter.
  - file: lines.c
    line: for (int p = 0; p < N; p++)
    becomes: for (int p = 0; p <= N; p++)
    because: The idle process's status is always READY, so it is never taken for a waiter.
