// Counts for ever, and never gives up the CPU. The timer takes
// it away.
#include <stdio.h>
#include <timeslice.h>

int main(void) {
  for (unsigned count = 1;; count++)
    if (count % 100000 == 0)
      printf("tick %d: counted to %u\n", time_of_day(), count);
}
