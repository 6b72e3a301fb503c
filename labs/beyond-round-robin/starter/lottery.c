// The challenge: a lottery that beats both policies. In the
// challenge's checks this file takes the place of feedback.c.
#include "policies.h"

// Called at every tick that interrupts a process, never the
// idle one. Returns 1 to end its turn.
int FeedbackTick(void) {
  return 1;
}

// Returns the READY process that is to run next, or IDLE if
// there is none. Cur is still the one that has just run.
int FeedbackPick(void) {
  return ProcTable[Cur].status == READY ? Cur : IDLE;
}
