// The challenge: an alarm service. In the challenge's checks
// this file takes the place of kernel.c. It includes all of
// that, with the two handlers renamed, so that it can put its
// own in front of them.
#define Clock_Handler Basic_Clock_Handler
#define Trap_Handler Basic_Trap_Handler
#include "kernel.c"
#undef Clock_Handler
#undef Trap_Handler

#define SVC_ALARM 20
#define SVC_ALARM_RETURN 21

void Clock_Handler(void) {
  Basic_Clock_Handler();
}

void Trap_Handler(void) {
  Basic_Trap_Handler();
}
