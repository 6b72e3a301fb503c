// Runs whoever is furthest behind, by a clock of each process's own. Each turn costs a random
// multiple of its cycles, and a process that wakes starts level with the others.
#include "policies.h"

static int clocks[N], now, ticks;
static unsigned since;

// For each 16 cycles, a cost that is as likely to end at any moment as at any other.
static int Cost(int cycles) {
  int cost = 1;

  while (__random() % 8)
    cost++;
  return cycles / 16 * cost;
}

int FeedbackTick(void) {
  for (int p = 0; p < N; p++)
    if (ProcTable[p].status == READY && clocks[p] < now)
      return 1;
  return ++ticks == 3;
}

int FeedbackPick(void) {
  int best = IDLE;

  if (Cur != IDLE)
    clocks[Cur] += Cost(__cycle() - since) / ProcTable[Cur].priority;
  for (int p = 0; p < N; p++)
    if (ProcTable[p].status == READY && (best == IDLE || clocks[p] < clocks[best]))
      best = p;
  if (best != IDLE)
    now = clocks[best] = clocks[best] < now ? now : clocks[best];
  ticks = 0;
  since = __cycle();
  return best;
}
