alternatives:
  - name: One table for the MMU, rewritten at each switch
    patch: [{ file: memory.c, from: proof/one-table.c }]
  - name: A fault handler that changes processes by itself
    patch:
      - file: faults.c
        find: EndProcess(FAULTED);
        replace: ProcTable[Cur].status = FAULTED; Scheduler();
  - name: A heap that is mapped only when it is touched
    patch: [{ file: heap.c, from: proof/lazy-heap.c }]

mistakes:
  - name: The page map is not switched
    patch: [{ file: kernel.c, find: LoadPageMap(Cur);, replace: '' }]
    check: own-maps
    message: P1 got the CPU * the MMU held a map of P0's memory
  - name: The map is loaded before Cur changes
    patch:
      - { file: kernel.c, find: LoadPageMap(Cur);, replace: '' }
      - { file: kernel.c, find: Cur = NextReady();, replace: LoadPageMap(Cur); Cur = NextReady(); }
    check: own-maps
    message: loaded after `Cur` changes
  - name: The map is switched only at ticks
    patch:
      - { file: kernel.c, find: LoadPageMap(Cur);, replace: '' }
      - { file: kernel.c, find: '    Scheduler();', replace: '    Scheduler(), LoadPageMap(Cur);' }
    check: own-maps
    message: A service request led to this switch
  - name: The idle process keeps the last process's map
    patch:
      [{ file: kernel.c, find: LoadPageMap(Cur);, replace: if (Cur != IDLE) LoadPageMap(Cur); }]
    check: idle
    message: The idle process got the CPU * `MMU_PAGE_MAP` must be 0
  - name: The page count is not loaded
    patch: [{ file: memory.c, find: 'MMU_PAGE_COUNT = ProcTable[p].pageCount;', replace: '' }]
    check: one-map
    message: '`MMU_PAGE_COUNT` was 0'
  - name: An entry holds a page number
    patch:
      - file: memory.c
        find: (Programs[p].base + page * PAGE_BYTES)
        replace: (Programs[p].base / PAGE_BYTES + page)
    check: one-map
    message: entry 0 of its page map * Its page 0 was loaded at
  - name: The pages are not writable
    patch: [{ file: memory.c, find: ' | PAGE_WRITABLE', replace: '' }]
    check: one-map
    message: Without `PAGE_WRITABLE`
  - name: One page too many
    patch: [{ file: memory.c, find: size / PAGE_BYTES, replace: size / PAGE_BYTES + 1 }]
    check: own-maps
    message: led into P1's memory
  - name: The fault is reported, and the process is not stopped
    patch: [{ file: faults.c, find: EndProcess(FAULTED);, replace: '' }]
    check: contained
    message: It tries the same instruction again
  - name: The faulting instruction is skipped
    patch: [{ file: faults.c, find: EndProcess(FAULTED);, replace: 'UserMState.R[XP] += 4;' }]
    check: contained
    message: It goes on as if the instruction had worked
  - name: The message goes to the console with the process's number
    patch: [{ file: faults.c, find: 'ProcTable[Cur].console', replace: Cur }]
    check: contained
    message: nothing on its console, 1, tells its owner why. The message went to console 2
  - name: A fault halts the machine
    patch: [{ file: faults.c, find: EndProcess(FAULTED);, replace: __halt(); }]
    check: contained
    message: The machine halted
  - name: The map is a local array
    patch:
      - file: memory.c
        find: process->pageMap = NewPageMap(process->pageCount);
        replace: unsigned map[16]; process->pageMap = map;
    check: one-map
    message: its page map was a local variable
  - name: The size in bytes is taken for the number of pages
    patch: [{ file: memory.c, find: size / PAGE_BYTES, replace: size }]
    check: one-map
    message: there is no room for another page map
  - name: Only the first six processes get a map
    patch:
      - file: memory.c
        find: "struct PCB *process = &ProcTable[p];\n  process->pageCount"
        replace: "if (p >= 6) return;\n  struct PCB *process = &ProcTable[p];\n  process->pageCount"
    check: own-maps
    message: P6 got the CPU
  - name: Every program is taken to be as large as the first
    patch:
      - file: memory.c
        find: Programs[p].size /
        replace: Programs[0].size /
    check: own-maps
    message: P1 got the CPU
  - name: The process that faults is only suspended
    patch:
      - file: faults.c
        find: EndProcess(FAULTED);
        replace: Block(SUSPENDED);
    check: contained
    message: but the kernel resumed it
  - name: A fault of process 0 is ignored
    patch:
      - file: faults.c
        find: EndProcess(FAULTED);
        replace: if (Cur) EndProcess(FAULTED);
    check: contained
    message: P0 faulted * but the kernel resumed it
  - name: The shared frame is writable
    patch:
      - file: heap.c
        find: Frame(ZEROS) | PAGE_VALID
        replace: Frame(ZEROS) | PAGE_VALID | PAGE_WRITABLE
    check: heap-private
    message: Console
  - name: A frame is not cleared for its next owner
    patch:
      - file: heap.c
        find: words[i] = 0;
        replace: ';'
    check: heap-shortage
    message: Console 1 shows "!"
  - name: Frames never come back
    patch:
      - file: heap.c
        find: ' || HasEnded(Owner[frame])'
        replace: ''
    check: heap-shortage
    message: Console 1 shows
  - name: Only an exit gives frames back
    patch:
      - file: heap.c
        find: HasEnded(Owner[frame])
        replace: ProcTable[Owner[frame]].status == EXITED
    check: heap-shortage
    message: Console 2 shows
  - name: Any store that faults is given a frame
    patch:
      - file: heap.c
        find: '== FAULT_READ_ONLY'
        replace: '!= FAULT_DIVIDE_BY_ZERO'
    check: heap-edges
    message: Console 0 shows
  - name: A fault is recorded as an exit
    patch:
      - file: faults.c
        find: EndProcess(FAULTED);
        replace: EndProcess(EXITED);
    check: contained
    message: its status is not `FAULTED`

equivalent:
  - file: faults.c
    line: 'printf("[Stopped at PC 0x%08X: fault %d at address 0x%08X.]\n", UserMState.R[XP] - 4,'
    because: The step leaves the message's words to the student.
  - file: memory.c
    line: for (int page = 0; page < process->pageCount; page++)
    becomes: for (int page = 0; page <= process->pageCount; page++)
    because: The extra entry lies past `pageCount`, in room that the next map overwrites or that nothing uses.
  - file: heap.c
    line: for (int page = HEAP_START; page < HEAP_END; page++)
    becomes: for (int page = HEAP_START; page <= HEAP_END; page++)
    because: The extra entry lies past `pageCount`, in room that the next map overwrites or that nothing uses.
  - file: heap.c
    line: Taken[frame] = 1;
    becomes: Taken[frame] = 2;
    because: Any value but 0 is true.
