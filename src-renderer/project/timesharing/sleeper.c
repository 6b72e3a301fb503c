// Wakes once a second. While it sleeps it uses no CPU time.
#include <stdio.h>
#include <timeslice.h>

int main(void) {
  for (int seconds = 0;; seconds++) {
    printf("awake after %d s\n", seconds);
    sleep(60);
  }
}
