// Taylor series, summed in fixed point. A coefficient counts in units of 2^-63.
#include "real.h"

#define ONE TOP_BIT

// 1/0!, 1/1!, 1/2! and so on
const uint64_t __inverse_factorials[] = {
    ONE / 1, ONE / 1, ONE / 2, ONE / 6, ONE / 24, ONE / 120, ONE / 720, ONE / 5040, ONE / 40320,
    ONE / 362880, ONE / 3628800, ONE / 39916800, ONE / 479001600, ONE / 6227020800,
    ONE / 87178291200, ONE / 1307674368000, ONE / 20922789888000, ONE / 355687428096000,
    ONE / 6402373705728000, ONE / 121645100408832000, ONE / 2432902008176640000,
};

// 1/1, 1/3, 1/5 and so on
const uint64_t __inverse_odds[] = {
    ONE / 1, ONE / 3, ONE / 5, ONE / 7, ONE / 9, ONE / 11, ONE / 13, ONE / 15, ONE / 17, ONE / 19,
    ONE / 21, ONE / 23, ONE / 25, ONE / 27, ONE / 29, ONE / 31, ONE / 33, ONE / 35, ONE / 37,
    ONE / 39, ONE / 41, ONE / 43, ONE / 45, ONE / 47,
};

// By Horner's rule. In the series that the library uses, every partial sum is between 0 and 2.
Real __series(const uint64_t *coefficients, int step, int count, Real x) {
  uint64_t size = x.exponent < -64 ? 0 : x.significand >> (-1 - x.exponent); // in units of 2^-64
  uint64_t sum = 0;
  for (int i = count - 1; i >= 0; i--) {
    uint64_t rest = __multiply_high(sum, size);
    sum = coefficients[i * step] + (x.negative ? -rest : rest);
  }
  return __real(sum, -63, 0);
}
