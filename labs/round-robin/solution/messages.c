// The challenge: messages between processes. In the challenge's
// checks this file takes the place of traps.c. It includes all
// of that, with the handler renamed, so that it can put its own
// in front.
#define Trap_Handler Basic_Trap_Handler
#include "traps.c"
#undef Trap_Handler

#define SVC_SEND 20
#define SVC_RECEIVE 21

#define SVC(number) (OPCODE_SVC << 26 | (number))

static enum { RUNNING, SENDING, RECEIVING } Doing[N];
static int Ticket[N]; // a sender's place in the queue
static int Tickets;

// Gives up the CPU without a reply. Until its partner replies
// for it, the process asks again at each of its turns.
static void Wait(int what) {
  Doing[Cur] = what;
  Scheduler();
  for (int p = 0; p < N; p++)
    if (Doing[p] == RUNNING)
      return;
  for (const char *c = "deadlock"; *c; c++)
    __wrchar(*c);
  __halt();
}

static void ReplyTo(int p, int result) {
  ProcTable[p].state.R[0] = result;
  ProcTable[p].state.R[XP] += 4;
  Doing[p] = RUNNING;
}

static void Send(int to, int word) {
  if (to < 0 || to >= N || to == Cur) {
    Reply(-1);
  } else if (Doing[to] == RECEIVING) {
    ReplyTo(to, word);
    Reply(0);
  } else {
    if (Doing[Cur] == RUNNING)
      Ticket[Cur] = Tickets++;
    Wait(SENDING);
  }
}

static void Receive(void) {
  int from = -1;
  for (int p = 0; p < N; p++)
    if (Doing[p] == SENDING && ProcTable[p].state.R[0] == Cur)
      if (from < 0 || Ticket[p] < Ticket[from])
        from = p;
  if (from < 0) {
    Wait(RECEIVING);
  } else {
    Reply(ProcTable[from].state.R[1]);
    ReplyTo(from, 0);
  }
}

void Trap_Handler(void) {
  unsigned instruction = *(unsigned *)(UserMState.R[XP] - 4);
  if (instruction == SVC(SVC_SEND))
    Send(UserMState.R[0], UserMState.R[1]);
  else if (instruction == SVC(SVC_RECEIVE))
    Receive();
  else
    Basic_Trap_Handler();
}
