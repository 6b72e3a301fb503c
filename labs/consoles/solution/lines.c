// The challenge: line editing. In the challenge's checks this
// file takes the place of console.c. It includes all of that,
// with two functions renamed, so that it can have its own.
#include <kernel.h>

#define Keyboard_Handler Basic_Keyboard_Handler
#define GetChar Basic_GetChar
#include "console.c"
#undef Keyboard_Handler
#undef GetChar

#define LINE_KEYS 16
#define CTRL_D 4
#define BACKSPACE 8
#define CTRL_U 21

// A ring. Keys from `taken` up to `finished` may be read, and
// those from there up to `typed` may be erased.
struct Lines {
  unsigned taken, finished, typed;
  int keys[LINE_KEYS];
};

static struct Lines Consoles[CONSOLE_COUNT];

static void Erase(struct Lines *lines) {
  if (lines->typed == lines->finished)
    return;
  lines->typed--;
  __wrchar('\b');
  __wrchar(' ');
  __wrchar('\b');
}

static void Finish(int console) {
  Consoles[console].finished = Consoles[console].typed;
  for (int p = 0; p < N; p++)
    if (ProcTable[p].console == console && ProcTable[p].status == WAITING_FOR_KEY)
      ProcTable[p].status = READY;
}

static void Add(int console, int key) {
  struct Lines *lines = &Consoles[console];
  int finishes = key == '\n' || key == CTRL_D;
  int room = finishes ? LINE_KEYS : LINE_KEYS - 1;

  if (lines->typed - lines->taken >= room) {
    __wrchar('\a');
    return;
  }
  lines->keys[lines->typed++ % LINE_KEYS] = key == CTRL_D ? -1 : key;
  if (key != CTRL_D)
    __wrchar(key);
  if (finishes)
    Finish(console);
}

void Keyboard_Handler(void) {
  int console = KEY_CONSOLE;
  struct Lines *lines = &Consoles[console];

  SelectConsole(console);
  int key = __rdchar();
  if (key == BACKSPACE)
    Erase(lines);
  else if (key == CTRL_U)
    while (lines->typed != lines->finished)
      Erase(lines);
  else
    Add(console, key);
}

void GetChar(void) {
  struct Lines *lines = &Consoles[ProcTable[Cur].console];

  if (lines->taken == lines->finished)
    Block(WAITING_FOR_KEY);
  else
    Reply(Cur, lines->keys[lines->taken++ % LINE_KEYS]);
}
