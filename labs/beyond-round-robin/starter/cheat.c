// Tries to get more than its share. As it is, it only yields
// often, which a sound scheduler sees through.
#include <timeslice.h>

int main(void) {
  for (;;) {
    for (volatile int work = 0; work < 300; work++)
      ;
    yield();
  }
}
