// The challenge: a lottery that beats both policies. In the
// challenge's checks this file takes the place of feedback.c.
#include "policies.h"

#define TURN_TICKS 4
#define SCALE 0x400000 // cycles: far more than any turn lasts

static int TicksUsed;
static unsigned TurnStart;
static unsigned LastTurn[N]; // its length in cycles
static int Blocked[N];       // whether that turn ended in a wait

// Half the turn earns twice the tickets, so the cycles come out
// the same. A process that has never run counts as very brief.
static unsigned Tickets(int p) {
  if (ProcTable[p].status != READY)
    return 0;
  return ProcTable[p].priority * (LastTurn[p] ? SCALE / LastTurn[p] : SCALE);
}

static int Draw(void) {
  unsigned total = 0;

  for (int p = 0; p < N; p++)
    total += Tickets(p);
  if (total == 0)
    return IDLE;

  unsigned ticket = __random() % total;
  int p = 0;
  while (ticket >= Tickets(p))
    ticket -= Tickets(p++);
  return p;
}

// Called at every tick that interrupts a process, never the
// idle one. Returns 1 to end its turn.
int FeedbackTick(void) {
  for (int p = 0; p < N; p++)
    if (Tickets(p) > 0 && Blocked[p])
      return 1;
  return ++TicksUsed >= TURN_TICKS;
}

// Returns the READY process that is to run next, or IDLE if
// there is none. Cur is still the one that has just run.
int FeedbackPick(void) {
  if (Cur != IDLE) {
    LastTurn[Cur] = __cycle() - TurnStart;
    Blocked[Cur] = ProcTable[Cur].status != READY;
  }
  int winner = Draw();
  TicksUsed = 0;
  TurnStart = __cycle();
  return winner;
}
