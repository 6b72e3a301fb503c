// The challenge: memory on demand. In the challenge's checks
// this file takes the place of memory.c and faults.c. It
// includes both, with two functions renamed, so that it can put
// its own in front.
#include <kernel.h>

#define BuildPageMap Basic_BuildPageMap
#define Fault_Handler Basic_Fault_Handler
#include "faults.c"
#include "memory.c"
#undef BuildPageMap
#undef Fault_Handler

#define HEAP_START 16 // the heap's first page
#define HEAP_END 32   // the page after its last
#define FRAMES 8

// The physical address of a spare frame, from 0 to FRAMES - 1.
// They lie after the last program, and hold zeros at boot.
unsigned Frame(int frame) {
  return Programs[N - 1].base + Programs[N - 1].size + frame * PAGE_BYTES;
}

#define ZEROS 0 // the frame that all share, and none may write

static int Taken[FRAMES]; // whether it has ever had an owner
static int Owner[FRAMES];

void BuildPageMap(int p) {
  Basic_BuildPageMap(p);

  struct PCB *process = &ProcTable[p];
  unsigned *map = NewPageMap(HEAP_END);
  for (int page = 0; page < process->pageCount; page++)
    map[page] = process->pageMap[page];
  for (int page = HEAP_START; page < HEAP_END; page++)
    map[page] = Frame(ZEROS) | PAGE_VALID;
  process->pageMap = map;
  process->pageCount = HEAP_END;
}

// Gives a page of Cur's heap a frame of its own, full of zeros.
static void Supply(int page, int frame) {
  unsigned *words = (unsigned *)Frame(frame);

  for (int i = 0; i < PAGE_BYTES / sizeof *words; i++)
    words[i] = 0;
  Taken[frame] = 1;
  Owner[frame] = Cur;
  ProcTable[Cur].pageMap[page] = Frame(frame) | PAGE_VALID | PAGE_WRITABLE;
}

// Only the shared frame is read-only, so that fault always
// means a first store to a page of the heap.
void Fault_Handler(void) {
  if (MMU_FAULT_CAUSE == FAULT_READ_ONLY) {
    for (int frame = ZEROS + 1; frame < FRAMES; frame++) {
      if (!Taken[frame] || HasEnded(Owner[frame])) {
        Supply(MMU_FAULT_ADDRESS / PAGE_BYTES, frame);
        return;
      }
    }
  }
  Basic_Fault_Handler();
}
