// A kernel for one process. It keeps the time, and serves the
// process's requests.
#include <timeslice.h>

#define SP 29
#define XP 30
#define OPCODE_SVC 1

struct MState {
  unsigned R[31];
};

struct MState UserMState; // the process's saved registers
int TOD;                  // the time of day: ticks since boot

// Called once, at power-on.
void Boot(void) {
  UserMState.R[XP] = Programs[0].entry + 4;
  UserMState.R[SP] = Programs[0].stack;
}

// Called by clock_h at every tick.
void Clock_Handler(void) {
  // Step 1: count the tick.
}

// Finishes a service request: gives the process its result, and
// moves it past its SVC.
void Reply(int result) {
  // Step 2: your code goes here.
}

// Called by trap_h for any instruction that the hardware will
// not run. SVC is one of those, so the kernel reads the
// instruction to learn whether it was meant, and which service
// it asks for.
void Trap_Handler(void) {
  unsigned instruction = *(unsigned *)(UserMState.R[XP] - 4);
  if (instruction >> 26 != OPCODE_SVC)
    __halt();

  switch (instruction & 0xFFFF) {
  case SVC_PUTCHAR:
    __wrchar(UserMState.R[0]);
    Reply(UserMState.R[0]);
    break;
  // Step 3: serve SVC_TOD.
  default:
    __halt(); // this kernel has no such service
  }
}
