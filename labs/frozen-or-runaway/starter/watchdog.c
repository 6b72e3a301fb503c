// The challenge: a watchdog. In the challenge's checks this file
// takes the place of the library's kernel.c and traps.c. It
// includes both, with their handlers renamed, so that it can put
// its own in front.
#include <kernel.h>

#define Clock_Handler Basic_Clock_Handler
#define Trap_Handler Basic_Trap_Handler
#include <../kernel/kernel.c>
#include <../kernel/traps.c>
#undef Clock_Handler
#undef Trap_Handler

#define SVC_WATCHDOG 20

int StackWords(int p); // in core.c
void Suspend(int p);   // in suspend.c

// Whether the trap in hand is the request with this number.
int IsRequest(int number) {
  unsigned instruction = *UserWord(Cur, UserMState.R[XP] - 4);
  return instruction >> 26 == OPCODE_SVC && (instruction & 0xFFFF) == number;
}

void Trap_Handler(void) {
  Basic_Trap_Handler();
}

void Clock_Handler(void) {
  Basic_Clock_Handler();
}
