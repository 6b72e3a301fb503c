// Round robin in turns of 8 ticks, in which a process that has woken goes first.
#include "policies.h"

static int blocked[N + 1], ticks, turn;

static int Woken(void) {
  for (int p = 0; p < N; p++)
    if (blocked[p] && ProcTable[p].status == READY)
      return p;
  return IDLE;
}

int FeedbackTick(void) {
  return ++ticks >= 8 || Woken() != IDLE;
}

int FeedbackPick(void) {
  blocked[Cur] = ProcTable[Cur].status != READY;
  int woken = Woken();
  ticks = blocked[woken] = 0;
  for (int tried = 0; woken == IDLE && tried < N; tried++)
    if (ProcTable[turn = (turn + 1) % N].status == READY)
      return turn;
  return woken;
}
