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

void BuildPageMap(int p) {
  Basic_BuildPageMap(p);
}

void Fault_Handler(void) {
  Basic_Fault_Handler();
}
