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

#define LAST_BITE 3

struct Watchdog {
  int limit; // 0 while it is off
  int ticks;
  int bites;
  struct MState state; // at the request, before its reply
  unsigned stack[CORE_STACK_WORDS];
};

static struct Watchdog Watchdogs[N];

static unsigned *StackWord(int i) {
  return UserWord(Cur, Programs[Cur].stack + 4 * i);
}

static void Start(struct Watchdog *dog, int limit) {
  dog->limit = limit;
  dog->ticks = dog->bites = 0;
  dog->state = UserMState;
  for (int i = 0; i < StackWords(Cur); i++)
    dog->stack[i] = *StackWord(i);
}

static void Bite(struct Watchdog *dog) {
  if (++dog->bites == LAST_BITE) {
    dog->limit = 0;
    SelectConsole(ProcTable[Cur].console);
    Suspend(Cur);
    return;
  }
  dog->ticks = 0;
  UserMState = dog->state;
  for (int i = 0; i < StackWords(Cur); i++)
    *StackWord(i) = dog->stack[i];
  Reply(Cur, dog->bites);
}

void Trap_Handler(void) {
  int limit = UserMState.R[0];

  if (!IsRequest(SVC_WATCHDOG)) {
    Basic_Trap_Handler();
  } else if (limit < 0) {
    Reply(Cur, -1);
  } else {
    Start(&Watchdogs[Cur], limit);
    Reply(Cur, 0);
  }
}

void Clock_Handler(void) {
  struct Watchdog *dog = &Watchdogs[Cur];

  if (Cur != IDLE && dog->limit > 0 && ++dog->ticks >= dog->limit)
    Bite(dog);
  Basic_Clock_Handler();
  if (ProcTable[Cur].status != READY)
    Scheduler();
}
