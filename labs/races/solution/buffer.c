// The challenge: a bounded buffer. Each process has its own copy
// of any variable here. Only the page at 0x10000 is shared, and
// its first half is yours.
#include "buffer.h"
#include <timeslice.h>

enum { LOCK, EMPTY_SLOTS, FULL_SLOTS }; // semaphores

struct Shared {
  struct Item slots[SLOTS];
  unsigned puts, gets;
  int isSetUp;
};

#define SHARED ((struct Shared *)0x10000)

// Whoever comes first moves the two counts from 1 to where they
// belong. The others wait at the lock until that is done.
static void set_up(void) {
  sem_wait(LOCK);
  if (!SHARED->isSetUp) {
    sem_wait(FULL_SLOTS);
    for (int slot = 1; slot < SLOTS; slot++)
      sem_signal(EMPTY_SLOTS);
    SHARED->isSetUp = 1;
  }
  sem_signal(LOCK);
}

// Waits for a slot before it takes the lock. The other way round,
// it would keep out the consumer that it was waiting for.
void put(const struct Item *item) {
  set_up();
  sem_wait(EMPTY_SLOTS);
  sem_wait(LOCK);
  copy_item(&SHARED->slots[SHARED->puts % SLOTS], item);
  SHARED->puts++;
  sem_signal(LOCK);
  sem_signal(FULL_SLOTS);
}

void get(struct Item *item) {
  set_up();
  sem_wait(FULL_SLOTS);
  sem_wait(LOCK);
  copy_item(item, &SHARED->slots[SHARED->gets % SLOTS]);
  SHARED->gets++;
  sem_signal(LOCK);
  sem_signal(EMPTY_SLOTS);
}
