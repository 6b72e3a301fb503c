// The arithmetic of Reals, and IEEE 754's two formats. real.h explains the idea.
#include "real.h"

#define DOUBLE_FRACTION_BITS 52
#define DOUBLE_BIAS 1023
#define FLOAT_FRACTION_BITS 23
#define FLOAT_BIAS 127

Real __real(uint64_t n, int power, int negative) {
  if (n == 0) return REAL_ZERO(negative);
  int length = __bit_length(n);
  return (Real){n << (64 - length), power + length - 1, negative};
}

// Both formats hold a sign, a biased exponent and a fraction, from the top bit down. Here the
// fraction starts at bit 62. The least exponent is for 0 and the subnormal numbers, which have no
// 1 before the fraction. The greatest is for infinity and NaN.
static Real unusual(uint64_t fraction, int biased, int bias, int negative) {
  if (biased == 0) return __real(fraction, 1 - bias - 63, negative);
  return (Real){TOP_BIT, fraction ? NOT_A_NUMBER : INFINITE, negative};
}

Real __unpack(double x) {
  unsigned high = BITS(x) >> 32;
  int negative = high >> 31, biased = high >> 20 & 0x7FF;
  uint64_t fraction = BITS(x) << (63 - DOUBLE_FRACTION_BITS);
  if (biased == 0 || biased == 0x7FF) {
    return unusual(fraction & ~TOP_BIT, biased, DOUBLE_BIAS, negative);
  }
  return (Real){fraction | TOP_BIT, biased - DOUBLE_BIAS, negative};
}

Real __unpack_float(float x) {
  unsigned bits = *(unsigned *)&x;
  int negative = bits >> 31, biased = bits >> FLOAT_FRACTION_BITS & 0xFF;
  uint64_t fraction = (uint64_t)bits << (63 - FLOAT_FRACTION_BITS);
  if (biased == 0 || biased == 0xFF) {
    return unusual(fraction & ~TOP_BIT, biased, FLOAT_BIAS, negative);
  }
  return (Real){fraction | TOP_BIT, biased - FLOAT_BIAS, negative};
}

static uint64_t shiftRightSticky(uint64_t n, int count) {
  if (count == 0) return n;
  if (count > 63) return n != 0;
  return n >> count | (n << (64 - count) != 0);
}

// Gives x the significand that stands for it outside a format's normal range, and returns the
// biased exponent to go with that.
static int makeUnusual(Real *x, int bias) {
  if (x->exponent < 0) {
    x->significand = shiftRightSticky(x->significand, 1 - bias - x->exponent);
    return 1;
  }
  x->significand = x->exponent == NOT_A_NUMBER ? TOP_BIT | TOP_BIT >> 1 : TOP_BIT;
  return 2 * bias + 1;
}

// Rounds to the nearest double, and from halfway to the even one. The significand's leading 1 adds
// one to the exponent above it, and so does a carry out of the rounding.
double __pack(Real x) {
  int biased = x.exponent + DOUBLE_BIAS;
  if (biased < 1 || biased > 2 * DOUBLE_BIAS) biased = makeUnusual(&x, DOUBLE_BIAS);
  unsigned low = x.significand;
  int dropped = low & 0x7FF, isOdd = low >> 11 & 1;
  uint64_t bits = (uint64_t)((x.negative << 11) + biased - 1) << DOUBLE_FRACTION_BITS;
  bits += x.significand >> 11;
  if (dropped + isOdd > 0x400) bits++;
  return *(double *)&bits;
}

float __pack_float(Real x) {
  int biased = x.exponent + FLOAT_BIAS;
  if (biased < 1 || biased > 2 * FLOAT_BIAS) biased = makeUnusual(&x, FLOAT_BIAS);
  unsigned high = x.significand >> 32 | ((unsigned)x.significand != 0);
  int dropped = high & 0xFF, isOdd = high >> 8 & 1;
  unsigned bits = (unsigned)((x.negative << 8) + biased - 1) << FLOAT_FRACTION_BITS;
  bits += (high >> 8) + (dropped + isOdd > 0x80);
  return *(float *)&bits;
}

Real __add(Real a, Real b) {
  Real *large = &a, *small = &b;
  if (a.exponent != b.exponent ? a.exponent < b.exponent : a.significand < b.significand) {
    large = &b, small = &a;
  }
  int differ = a.negative != b.negative;
  if (large->exponent >= INFINITE) return differ && small->exponent == INFINITE ? REAL_NAN : *large;
  if (large->exponent == ZERO) return REAL_ZERO(a.negative & b.negative);

  uint64_t aligned = shiftRightSticky(small->significand, large->exponent - small->exponent);
  if (differ) {
    uint64_t difference = large->significand - aligned;
    return __real(difference, large->exponent - 63, difference ? large->negative : 0);
  }
  uint64_t sum = large->significand + aligned;
  if (sum >= aligned) return (Real){sum, large->exponent, a.negative};
  return (Real){TOP_BIT | sum >> 1 | (sum & 1), large->exponent + 1, a.negative}; // it carried
}

Real __subtract(Real a, Real b) {
  b.negative ^= b.exponent != NOT_A_NUMBER;
  return __add(a, b);
}

uint64_t __multiply_high(uint64_t a, uint64_t b) {
  unsigned a0 = a, a1 = a >> 32, b0 = b, b1 = b >> 32;
  uint64_t first = (uint64_t)a1 * b0 + ((uint64_t)a0 * b0 >> 32);
  uint64_t second = (uint64_t)a0 * b1 + (unsigned)first;
  return (uint64_t)a1 * b1 + (first >> 32) + (second >> 32);
}

Real __multiply(Real a, Real b) {
  int negative = a.negative ^ b.negative;
  if (a.exponent >= INFINITE || b.exponent >= INFINITE) {
    if (a.exponent == NOT_A_NUMBER || b.exponent == NOT_A_NUMBER) return __add(a, b);
    return a.exponent == ZERO || b.exponent == ZERO ? REAL_NAN : REAL_INFINITY(negative);
  }
  if (a.exponent == ZERO || b.exponent == ZERO) return REAL_ZERO(negative);

  uint64_t high = __multiply_high(a.significand, b.significand);
  uint64_t low = a.significand * b.significand;
  int exponent = a.exponent + b.exponent;
  if (high >> 63) exponent++;
  else high = high << 1 | low >> 63, low <<= 1;
  return (Real){high | (low != 0), exponent, negative};
}

Real __divide(Real a, Real b) {
  int negative = a.negative ^ b.negative;
  if (!IS_ORDINARY(a) || !IS_ORDINARY(b)) {
    if (a.exponent == NOT_A_NUMBER || b.exponent == NOT_A_NUMBER) return __add(a, b);
    if (a.exponent == b.exponent) return REAL_NAN; // 0 / 0, or infinity / infinity
    return a.exponent > b.exponent ? REAL_INFINITY(negative) : REAL_ZERO(negative);
  }

  // Long division, up to 13 bits at a time. DIV guesses each digit from the leading bits, at worst
  // one too low. So the rest stays below twice the divisor, and the next digit makes up for it.
  uint64_t rest = a.significand >> 2, divisor = b.significand >> 2, quotient = 0;
  int exponent = a.exponent - b.exponent, leading = (int)(divisor >> 45) + 1;
  if (rest < divisor) rest <<= 1, exponent--;
  for (int left = 63, bits = 11; left > 0; left -= bits, bits = 13) {
    unsigned digit = (int)(rest >> 32) / leading >> (13 - bits);
    rest = (rest << bits) - digit * divisor;
    quotient = (quotient << bits) + digit;
  }
  if (rest >= divisor) rest -= divisor, quotient++;
  return (Real){quotient | (rest != 0), exponent, negative};
}

// From the whole square root of `high`, which has `bits` bits, to that of `high` followed by the
// 2 * bits bits of `low`. This is a step of Newton's method, which may come out a little too large.
static uint64_t extendRoot(uint64_t root, uint64_t high, uint64_t low, int bits) {
  root = (root << bits) + ((high - root * root) << bits | low >> bits) / (2 * root);
  while ((int64_t)((high << 2 * bits | low) - root * root) < 0) root--;
  return root;
}

// It has 60 bits and the sticky one.
Real __sqrt(Real x) {
  if (x.exponent == ZERO || x.exponent == NOT_A_NUMBER) return x;
  if (x.negative) return REAL_NAN;
  if (x.exponent == INFINITE) return x;

  // The significand becomes two halves of 60 bits, in a place that makes the exponent even.
  int shift = x.exponent & 1 ? 4 : 5;
  uint64_t high = x.significand >> shift, low = x.significand << (64 - shift) >> 4;
  int top = high >> 30, first = 0;
  for (int bit = 1 << 14; bit != 0; bit >>= 1) {
    if ((first | bit) * (first | bit) <= top) first |= bit;
  }
  uint64_t root = extendRoot(extendRoot(first, top, high & 0x3FFFFFFF, 15), high, low, 30);
  return (Real){root << 4 | (root * root != (high << 60 | low)), x.exponent >> 1};
}
