// Takes each checkpoint with DumpCore(), and keeps one count of ticks that runs through all three bites.
#include <kernel.h>
#include <string.h>
#define Clock_Handler Tick
#define Trap_Handler Trap
#include <../kernel/kernel.c>
#include <../kernel/traps.c>
#undef Clock_Handler
#undef Trap_Handler

void Suspend(int p);

static struct CoreDump kept[N];
static int limit[N + 1], used[N + 1];

void Trap_Handler(void) {
  int n = UserMState.R[0];

  if ((*UserWord(Cur, UserMState.R[XP] - 4) & 0xFC00FFFF) != 0x04000014) {
    Trap();
    return;
  }
  Reply(Cur, -(n < 0));
  if (n < 0)
    return;
  limit[Cur] = n;
  used[Cur] = 0;
  DumpCore(Cur);
  kept[Cur].state = UserMState;
  memcpy(kept[Cur].stack, CoreDumps[Cur].stack, 4 * CoreDumps[Cur].stackWords);
}

void Clock_Handler(void) {
  int p = Cur;

  Tick();
  if (!limit[p] || ++used[p] % limit[p])
    return;
  if (used[p] < 3 * limit[p]) {
    *StateOf(p) = kept[p].state;
    StateOf(p)->R[0] = used[p] / limit[p];
    memcpy(UserWord(p, Programs[p].stack), kept[p].stack, kept[p].state.R[SP] - Programs[p].stack);
    return;
  }
  limit[p] = 0;
  SelectConsole(Programs[p].console);
  Suspend(p);
  if (p == Cur)
    Scheduler();
}
