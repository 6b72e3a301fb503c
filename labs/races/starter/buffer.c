// The challenge: a bounded buffer. Each process has its own copy
// of any variable here. Only the page at 0x10000 is shared, and
// its first half is yours.
#include "buffer.h"
#include <timeslice.h>

struct Shared {
  struct Item slots[SLOTS];
};

#define SHARED ((struct Shared *)0x10000)

void put(const struct Item *item) {}

void get(struct Item *item) {}
