// Sleeps for AT ticks, gets ITEMS items, and prints ".". It prints
// "!" instead at one that is torn, repeated or out of order.
#include "tally.h"

static int IsRight(const struct Item *item) {
  static int latest[MAX_PRODUCERS];
  unsigned index = item->words[0] - 1;

  for (int i = 1; i < ITEM_WORDS; i++)
    if (item->words[i] != item->words[0])
      return 0;
  if (index >= MAX_PRODUCERS * MAX_ITEMS || index < latest[index / MAX_ITEMS])
    return 0;
  latest[index / MAX_ITEMS] = index;
  return !TALLY->isTaken[index]++;
}

int main(void) {
  static struct Item item;
  int right = 1;

  sleep(AT);
  for (int got = 0; right && got < ITEMS; got++) {
    get(&item);
    right = IsRight(&item);
  }
  putchar(right ? '.' : '!');
  return 0;
}
