// The challenge: messages between processes. In the challenge's
// checks this file takes the place of traps.c. It includes all
// of that, with the handler renamed, so that it can put its own
// in front.
#define Trap_Handler Basic_Trap_Handler
#include "traps.c"
#undef Trap_Handler

#define SVC_SEND 20
#define SVC_RECEIVE 21

void Trap_Handler(void) {
  Basic_Trap_Handler();
}
