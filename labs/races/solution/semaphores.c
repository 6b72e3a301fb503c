// Semaphores. Each counts how many more processes may pass
// sem_wait() without waiting. Testing the count and changing it
// cannot be torn apart by a tick, because the kernel is never
// interrupted.
#include <kernel.h>

#define SEMAPHORES 16

// All start at 1, ready for use as locks. To start one at 0,
// wait on it once.
int Semaphores[SEMAPHORES] = {1, 1, 1, 1, 1, 1, 1, 1,
                              1, 1, 1, 1, 1, 1, 1, 1};
static unsigned NextTicket;

// The service behind sem_wait(). A process that has to wait
// gets its reply from SemSignal().
void SemWait(int s) {
  if (s < 0 || s >= SEMAPHORES) {
    Reply(Cur, -1);
    return;
  }

  if (Semaphores[s] > 0) {
    Semaphores[s]--;
    Reply(Cur, 0);
  } else {
    ProcTable[Cur].semaphore = s;
    ProcTable[Cur].ticket = NextTicket++;
    Block(WAITING_FOR_SEMAPHORE);
  }
}

// The process that has waited longest for semaphore s, or -1 if
// none waits.
static int FirstWaiter(int s) {
  int first = -1;

  for (int p = 0; p < N; p++) {
    if (ProcTable[p].status != WAITING_FOR_SEMAPHORE || ProcTable[p].semaphore != s)
      continue;
    if (first < 0 || (int)(ProcTable[p].ticket - ProcTable[first].ticket) < 0)
      first = p;
  }
  return first;
}

// The service behind sem_signal(). It hands the semaphore
// straight to a waiter. If it only raised the count, the
// signaller could take it again before the waiter's turn came,
// time after time.
void SemSignal(int s) {
  if (s < 0 || s >= SEMAPHORES) {
    Reply(Cur, -1);
    return;
  }

  int waiter = FirstWaiter(s);
  if (waiter < 0) {
    Semaphores[s]++;
  } else {
    Reply(waiter, 0);
    ProcTable[waiter].status = READY;
  }
  Reply(Cur, 0);
}
