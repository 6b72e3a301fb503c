// Maps nothing until it is touched, and finds a free frame by searching the maps of the living.
#include "memory.c"
#define Fault_Handler Stop
#include "faults.c"
#undef Fault_Handler

static unsigned maps[N][32];

static int inUse(unsigned frame) {
  for (int p = 0; p < N; p++)
    for (int page = 16; page < 32 && !HasEnded(p); page++)
      if (maps[p][page] >> PAGE_SHIFT == frame >> PAGE_SHIFT)
        return 1;
  return 0;
}

void Fault_Handler(void) {
  unsigned page = (unsigned)MMU_FAULT_ADDRESS >> PAGE_SHIFT;
  unsigned frame = Programs[N - 1].base + Programs[N - 1].size, zeros = frame + 7 * PAGE_BYTES;

  if (MMU_FAULT_CAUSE == FAULT_DIVIDE_BY_ZERO || page < 16 || page > 31) {
    Stop();
    return;
  }
  for (int own = 0; own < Programs[Cur].size / PAGE_BYTES; own++)
    maps[Cur][own] = ProcTable[Cur].pageMap[own];
  ProcTable[Cur].pageMap = maps[Cur];
  ProcTable[Cur].pageCount = 32;
  LoadPageMap(Cur);
  if (MMU_FAULT_CAUSE == FAULT_LOAD) {
    maps[Cur][page] = zeros | PAGE_VALID;
    return;
  }
  while (frame < zeros && inUse(frame))
    frame += PAGE_BYTES;
  if (frame == zeros) {
    Stop();
    return;
  }
  for (int at = 0; at < PAGE_BYTES; at += 4)
    *(int *)(frame + at) = 0;
  maps[Cur][page] = frame | PAGE_VALID | PAGE_WRITABLE;
}
