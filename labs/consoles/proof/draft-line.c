// Edits in an array of its own, and copies each finished line into the ring of console.c.
#include <stdio.h>
#define Keyboard_Handler Unused
#include "console.c"
#undef Keyboard_Handler

static int draft[CONSOLE_COUNT][16], length[CONSOLE_COUNT];

void Keyboard_Handler(void) {
  int c = CONSOLE_SELECT = KEY_CONSOLE, key = __rdchar();
  struct KeyBuffer *ring = &KeyBuffers[c];
  int held = ring->typed - ring->taken + length[c];

  if (key == 8 || key == 21) {
    for (int n = key == 8 ? 1 : 16; n && length[c]; n--, length[c]--)
      printf("\b \b");
  } else if (key != 4 && key != 10) {
    __wrchar(held < 15 ? draft[c][length[c]++] = key : 7);
  } else if (held == 16) {
    __wrchar(7);
  } else {
    draft[c][length[c]++] = key == 4 ? EOF : (__wrchar(key), key);
    for (int i = 0; i < length[c]; i++)
      ring->keys[ring->typed++ % BUFFER_KEYS] = draft[c][i];
    length[c] = 0;
    for (int p = 0; p < N; p++)
      if (Programs[p].console == c && ProcTable[p].status == WAITING_FOR_KEY)
        ProcTable[p].status = READY;
    Scheduler();
  }
}
