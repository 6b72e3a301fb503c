// Sleeps for AT ticks, and then puts ITEMS items.
#include "tally.h"

int main(void) {
  int self = getpid();
  struct Item item;

  sleep(AT);
  for (int place = 0; place < ITEMS; place++) {
    for (int i = 0; i < ITEM_WORDS; i++)
      item.words[i] = self * MAX_ITEMS + place + 1;
    put(&item);
    TALLY->puts[self]++;
  }
  return 0;
}
