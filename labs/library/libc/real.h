// Floating point in software. The library takes a float or a double apart into a Real, computes
// with 64 bits, and rounds once, as it packs the result.
//
// When a result does not fit in 64 bits, its last bit is set. This "sticky" bit tells the rounding
// that the true value is a little more than the rest, which is all it needs to be correct.
#ifndef __REAL_H
#define __REAL_H

#include <stdint.h>

// The value is significand * 2^(exponent - 63). The significand's top bit is 1, unless it is 0.
typedef struct {
  uint64_t significand;
  int exponent; // or one of the three below, so that exponents are in the order of magnitudes
  int negative; // 0 or 1
} Real;

enum { ZERO = -0x8000, INFINITE = 0x7FFE, NOT_A_NUMBER = 0x7FFF };

#define TOP_BIT 0x8000000000000000u
#define BITS(x) (*(uint64_t *)&(x)) // of a variable of type double

#define REAL_ZERO(negative) ((Real){0, ZERO, negative})
#define REAL_ONE ((Real){TOP_BIT, 0})
#define REAL_INFINITY(negative) ((Real){TOP_BIT, INFINITE, negative})
#define REAL_NAN ((Real){TOP_BIT, NOT_A_NUMBER})
#define IS_ORDINARY(x) ((x).exponent > ZERO && (x).exponent < INFINITE)

int __bit_length(uint64_t n); // how many bits n needs

// real.c
Real __real(uint64_t n, int power, int negative); // n * 2^power
Real __unpack(double x);
Real __unpack_float(float x);
double __pack(Real x);
float __pack_float(Real x);
Real __add(Real a, Real b);
Real __subtract(Real a, Real b);
Real __multiply(Real a, Real b);
Real __divide(Real a, Real b);
Real __sqrt(Real x);
uint64_t __multiply_high(uint64_t a, uint64_t b); // the top half of the 128-bit product

// math.c
Real __scale(Real x, int power); // x * 2^power
// Packs the result of a function of x and y, and sets errno if it has none that is finite.
double __result(Real result, double x, double y);

// series.c
extern const uint64_t __inverse_factorials[], __inverse_odds[];
// The sum of coefficients[i * step] * x^i, for i from 0 to count - 1, where |x| < 1.
Real __series(const uint64_t *coefficients, int step, int count, Real x);

// strtod.c
struct Characters {
  int (*peek)(void *source);
  int (*take)(void *source);
  void *source;
  int taken;    // how many have been taken
  int accepted; // how many of those make a number; 0 when none do
};
Real __read_real(struct Characters *in);

#endif
