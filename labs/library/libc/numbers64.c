// What numbers.c has for long, for long long.
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

typedef unsigned long long Magnitude;
#include "read-integer.h"

long long llabs(long long n) {
  return n < 0 ? -n : n;
}

lldiv_t lldiv(long long n, long long divisor) {
  return (lldiv_t){n / divisor, n % divisor};
}

long long strtoll(const char *text, char **end, int base) {
  struct Number number;
  readNumber(text, end, base, &number);
  if (number.tooLarge || number.magnitude > (Magnitude)LLONG_MAX + number.negative) {
    errno = ERANGE;
    return number.negative ? LLONG_MIN : LLONG_MAX;
  }
  return number.negative ? -number.magnitude : number.magnitude;
}

unsigned long long strtoull(const char *text, char **end, int base) {
  struct Number number;
  readNumber(text, end, base, &number);
  if (number.tooLarge) {
    errno = ERANGE;
    return ULLONG_MAX;
  }
  return number.negative ? -number.magnitude : number.magnitude;
}

long long atoll(const char *text) {
  return strtoll(text, NULL, 10);
}

intmax_t imaxabs(intmax_t n) {
  return llabs(n);
}

imaxdiv_t imaxdiv(intmax_t n, intmax_t divisor) {
  return (imaxdiv_t){n / divisor, n % divisor};
}

intmax_t strtoimax(const char *text, char **end, int base) {
  return strtoll(text, end, base);
}

uintmax_t strtoumax(const char *text, char **end, int base) {
  return strtoull(text, end, base);
}
