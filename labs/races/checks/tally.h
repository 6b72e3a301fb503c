// What the test programs note in the second half of the shared
// page. Every word of an item is its serial number: its producer
// times MAX_ITEMS, plus its place, plus 1.
#include "starter/buffer.h"
#include <timeslice.h>

#define MAX_PRODUCERS 6
#define MAX_ITEMS 64

struct Tally {
  int puts[MAX_PRODUCERS];
  int isTaken[MAX_PRODUCERS * MAX_ITEMS];
};

#define TALLY ((volatile struct Tally *)0x10800)

// Gives up the CPU halfway, so that a race is sure to show.
void copy_item(struct Item *to, const struct Item *from) {
  for (int i = 0; i < ITEM_WORDS; i++) {
    if (i == ITEM_WORDS / 2)
      yield();
    to->words[i] = from->words[i];
  }
}
