#include "sample.h"
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>

struct Fields { char c; long long a : 40; unsigned long long b : 37, small : 3; long long whole : 64; };
static struct Fields fixed = {1, -5000000000, 0x1234567890, 7, LLONG_MIN};
static const long long big = 1LL << 40;
static long long derived[] = {big + 1, -2147483648, 4294967295 + 1, 0xFFFFFFFF + 1, (long long)-2.5e12};

static long long total(int count, ...) {
  va_list list;
  va_start(list, count);
  long long result = 0;
  while (count--) result += va_arg(list, long long), result += va_arg(list, int);
  return result;
}

static const char *kind(unsigned long long n) {
  switch (n) {
    case 0: return "zero";
    case 1ULL << 32: return "2^32";
    case 5000000000 ... 6000000000: return "billions";
    case -1: return "all ones";
    default: return "other";
  }
}

int main(void) {
  for (int i = 0; i < 2000 * ROUNDS; i++) {
    uint64_t a = someBits(), b = someBits();
    int64_t x = a, y = b;
    note(a + b), note(a - b), note(a * b), note(a << (b & 63)), note(a >> (b & 63)), note(x >> (b & 63));
    note((a < b) | (a <= b) << 1 | (x < y) << 2 | (x >= y) << 3 | (a == b) << 4 | !a << 5);
    if (b != 0) note(a / b), note(a % b);
    if (y != 0 && (y != -1 || x != LLONG_MIN)) note(x / y), note(x % y);
  }
  report("arithmetic");

  printf("%zu %zu %zu %zu\n", sizeof 2147483647, sizeof 2147483648, sizeof 0xFFFFFFFF, sizeof fixed);
  for (int i = 0; i < COUNT(derived); i++) printf("%lld ", derived[i]);
  struct Fields f = {2, derived[4] / 9, derived[0] + 5, derived[0], big}, *p = &f;
  p++->a -= 3, f.b++, f.small += 7, f.whole *= -3;
  printf("\n%d %lld %llx %d %lld\n", f.c, (long long)f.a, (long long)f.b, f.small, f.whole);
  printf("%lld %llx %d %lld\n", (long long)fixed.a, (long long)fixed.b, fixed.small, fixed.whole);
  printf("%lld %s %s %s %s\n", total(2, big, 1, -7LL, 2), kind(1LL << 32), kind(5500000000), kind(-1), kind(1));
  printf("%lld %d\n", (long long)(void *)-2, (int)(long long)(void *)100);
  printf("[%20lld|%-+22lld|%#llx|%#llo|%.21llu|%jd|%d]\n", LLONG_MIN, LLONG_MAX, ULLONG_MAX, 1ULL << 63,
         ULLONG_MAX, INTMAX_MIN, -1);
  printf("%" PRId64 " %" PRIX64 " %hhd %hu %lx\n", INT64_C(-1) << 40, UINT64_MAX, 200, -1, -1L);

  static const char *texts[] = {"9223372036854775807", "9223372036854775808", " -9223372036854775808",
                                "-9223372036854775809", "18446744073709551616", "0x1FFFFFFFFz", "-1", "x"};
  for (int i = 0; i < COUNT(texts); i++) {
    char *end;
    errno = 0;
    long long n = strtoll(texts[i], &end, 0);
    printf("%lld %d %d ", n, end - texts[i], errno == ERANGE);
    printf("%llu\n", strtoull(texts[i], NULL, 0));
  }
  long long a, b;
  int small[2] = {0, 7};
  int stored = sscanf("-123456789012 ffffffffff 5", "%lld %" SCNx64 "%d", &a, &b, small);
  printf("%d %lld %lld %d %d %lld %lld\n", stored, a, b, small[0], small[1], llabs(a), lldiv(a, 1000).rem);
  return 0;
}
