// Arithmetic, numbers from text, and random numbers.
#include <errno.h>
#include <limits.h>
#include <stdlib.h>

int errno;

int abs(int n) {
  return n < 0 ? -n : n;
}

long labs(long n) {
  return n < 0 ? -n : n;
}

div_t div(int n, int divisor) {
  return (div_t){n / divisor, n % divisor};
}

ldiv_t ldiv(long n, long divisor) {
  return (ldiv_t){n / divisor, n % divisor};
}

typedef unsigned Magnitude;
#include "read-integer.h"

long strtol(const char *text, char **end, int base) {
  struct Number number;
  readNumber(text, end, base, &number);
  if (number.tooLarge || number.magnitude > (unsigned)LONG_MAX + number.negative) {
    errno = ERANGE;
    return number.negative ? LONG_MIN : LONG_MAX;
  }
  return number.negative ? -number.magnitude : number.magnitude;
}

unsigned long strtoul(const char *text, char **end, int base) {
  struct Number number;
  readNumber(text, end, base, &number);
  if (number.tooLarge) {
    errno = ERANGE;
    return ULONG_MAX;
  }
  return number.negative ? -number.magnitude : number.magnitude;
}

int atoi(const char *text) {
  return strtol(text, NULL, 10);
}

long atol(const char *text) {
  return strtol(text, NULL, 10);
}

static unsigned randomState = 1;

// A linear congruential generator. Its low bits repeat soon, so the result is its high ones.
int rand(void) {
  randomState = randomState * 1103515245 + 12345;
  return randomState >> 16 & RAND_MAX;
}

void srand(unsigned seed) {
  randomState = seed;
}
