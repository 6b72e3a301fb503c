#include <assert.h>
#include <setjmp.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdnoreturn.h>

static_assert(alignof(int) == 4, "an int is a word");
static jmp_buf place;

static noreturn void dive(int depth, int value) {
  for (int i = 0, sum = 0;; i++) {
    sum += i * depth;
    if (depth == 0) longjmp(place, value + sum);
    if (i == 3) dive(depth - 1, value);
  }
}

int main(void) {
  volatile int rounds = 0;
  for (int kept = 40; kept < 42; kept++) {
    switch (setjmp(place)) {
      case 0: rounds++, dive(5, 0);
      case 1: rounds++, dive(3, 7);
      case 7: printf("%s %d %d\n", __func__, kept, rounds);
    }
  }
  return 0;
}
