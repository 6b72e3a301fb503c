// Uses every semaphore as a gate that is open or shut, and keeps the count in the shared page.
#include "buffer.h"
#include <timeslice.h>

enum { LOCK, ROOM, STOCK };

static struct {
  int opened, first, count;
  struct Item items[SLOTS];
} *const ring = (void *)0x10000;

static void enter(int gate) {
  sem_wait(LOCK);
  if (!ring->opened++)
    sem_wait(STOCK);
  sem_signal(LOCK);
  sem_wait(gate);
  sem_wait(LOCK);
}

void put(const struct Item *item) {
  enter(ROOM);
  copy_item(&ring->items[(ring->first + ring->count++) % SLOTS], item);
  if (ring->count == 1)
    sem_signal(STOCK);
  if (ring->count < SLOTS)
    sem_signal(ROOM);
  sem_signal(LOCK);
}

void get(struct Item *item) {
  enter(STOCK);
  copy_item(item, &ring->items[ring->first]);
  ring->first = (ring->first + 1) % SLOTS;
  if (ring->count-- == SLOTS)
    sem_signal(ROOM);
  if (ring->count > 0)
    sem_signal(STOCK);
  sem_signal(LOCK);
}
