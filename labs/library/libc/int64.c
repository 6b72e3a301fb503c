// Division of 64-bit integers, which the compiler calls for / and %. It does the rest in line.
#include "real.h"

int __bit_length(uint64_t n) {
  unsigned word = n >> 32;
  int length = 32;
  if (word == 0) word = n, length = 0;
  if (word >> 16) word >>= 16, length += 16;
  if (word >> 8) word >>= 8, length += 8;
  if (word >> 4) word >>= 4, length += 4;
  if (word >> 2) word >>= 2, length += 2;
  return length + (word >> 1 ? 2 : word);
}

// Long division. DIV takes only 31 bits, so it guesses a part of the quotient from the leading
// bits of the two numbers. The guess is never too large, and is good to 14 bits or more.
uint64_t __divide_uint64(uint64_t n, uint64_t divisor) {
  // A divisor of 0 comes this way too, so that DIV faults as it does for an int.
  if ((n | divisor) >> 31 == 0 || divisor == 0) return (int)n / (int)divisor;
  int dropped = __bit_length(divisor >> 16);
  int leading = (int)(divisor >> dropped) + (dropped > 0);
  uint64_t quotient = 0;
  while (n >= divisor) {
    int shift = __bit_length(n >> 31);
    uint64_t guess = (unsigned)((int)(n >> shift) / leading);
    guess = shift >= dropped ? guess << (shift - dropped) : guess >> (dropped - shift);
    if (guess == 0) guess = 1;
    quotient += guess;
    n -= guess * divisor;
  }
  return quotient;
}

uint64_t __remainder_uint64(uint64_t n, uint64_t divisor) {
  return n - n / divisor * divisor;
}

int64_t __divide_int64(int64_t n, int64_t divisor) {
  uint64_t quotient = (uint64_t)(n < 0 ? -n : n) / (divisor < 0 ? -divisor : divisor);
  return (n ^ divisor) < 0 ? -quotient : quotient;
}

int64_t __remainder_int64(int64_t n, int64_t divisor) {
  return n - n / divisor * divisor;
}
