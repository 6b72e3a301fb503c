// Sines, cosines, tangents and their inverses.
#include <math.h>
#include "real.h"

static const Real HALF_PI = {0xC90FDAA22168C235, 0};

// The bits of 2/pi, as far as the largest double needs them. The first three words come before
// the binary point.
static const unsigned TWO_OVER_PI[] = {
    0x00000000, 0x00000000, 0x00000000, 0xA2F9836E, 0x4E441529, 0xFC2757D1, 0xF534DDC0,
    0xDB629599, 0x3C439041, 0xFE5163AB, 0xDEBBC561, 0xB7246E3A, 0x424DD2E0, 0x06492EEA,
    0x09D1921C, 0xFE1DEB1C, 0xB129A73E, 0xE88235F5, 0x2EBB4484, 0xE99C7026, 0xB45F7E41,
    0x3991D639, 0x835339F4, 0x9C845F8B, 0xBDF9283B, 0x1FF897FF, 0xDE05980F, 0xEF2F118B,
    0x5A0A6D1F, 0x6D367ECF, 0x27CB09B7, 0x4F463F66, 0x9E5FEA2D, 0x7527BAC7, 0xEBE5F17B,
    0x3D0739F7, 0x8A5292EA, 0x6BFB5FB1, 0x1F8D5D08, 0x56033046,
};

// 64 of those bits, from the one that counts 2^-first.
static uint64_t bitsOfTwoOverPi(int first) {
  const unsigned *word = TWO_OVER_PI + (first + 95) / 32;
  int skipped = (first + 95) % 32;
  return ((uint64_t)word[0] << 32 | word[1]) << skipped | (uint64_t)word[2] << skipped >> 32;
}

// Writes |x| as a number of quarter turns plus an angle from -pi/4 to pi/4, which it returns.
// |x| * 2/pi counts the quarter turns. Whole turns make no difference, so the bits of 2/pi that
// could add only those are passed over, and the result is as accurate for 1e300 as for 1.
static Real reduce(Real x, int *quarters) {
  *quarters = x.negative = 0;
  if (x.exponent < -1) return x;

  // The product has two bits before its point, and 126 after it.
  int first = x.exponent - 64;
  uint64_t n = x.significand, middle = bitsOfTwoOverPi(first + 64);
  uint64_t carried = __multiply_high(n, bitsOfTwoOverPi(first + 128));
  uint64_t low = n * middle + carried;
  uint64_t high = n * bitsOfTwoOverPi(first) + __multiply_high(n, middle) + (low < carried);

  *quarters = (high + (1ull << 61)) >> 62;
  int64_t rest = high - ((uint64_t)*quarters << 62);
  int negative = rest < 0;
  if (negative) rest = ~rest, low = ~low;
  return __multiply(__add(__real(rest, -62, negative), __real(low, -126, negative)), HALF_PI);
}

// The sine of the angle plus so many quarter turns.
// sin x = x - x^3/3! + x^5/5! - ... and cos x = 1 - x^2/2! + x^4/4! - ...
static Real sine(Real angle, int quarters) {
  Real square = __multiply(angle, angle);
  square.negative = 1;
  Real result = quarters & 1 ? __series(__inverse_factorials, 2, 11, square)
                             : __multiply(angle, __series(__inverse_factorials + 1, 2, 10, square));
  result.negative ^= quarters >> 1 & 1;
  return result;
}

double sin(double x) {
  if (!isfinite(x)) return __result(REAL_NAN, x, x);
  int quarters;
  Real angle = reduce(__unpack(x), &quarters);
  return __pack(sine(angle, quarters + 2 * signbit(x)));
}

double cos(double x) {
  if (!isfinite(x)) return __result(REAL_NAN, x, x);
  int quarters;
  Real angle = reduce(__unpack(x), &quarters);
  return __pack(sine(angle, quarters + 1));
}

double tan(double x) {
  if (!isfinite(x)) return __result(REAL_NAN, x, x);
  int quarters;
  Real angle = reduce(__unpack(x), &quarters);
  return __pack(__divide(sine(angle, quarters + 2 * signbit(x)), sine(angle, quarters + 1)));
}

// atan t = t - t^3/3 + t^5/5 - ..., for |t| up to tan(pi/8)
static Real smallArctangent(Real t) {
  Real square = __multiply(t, t);
  square.negative = 1;
  return __multiply(t, __series(__inverse_odds, 1, 24, square));
}

// The angle of the point (x, y), where neither is negative.
static Real firstQuadrant(Real y, Real x) {
  if (y.exponent == ZERO) return y;
  if (x.exponent == INFINITE && y.exponent == INFINITE) return __scale(HALF_PI, -1);
  if (__subtract(x, y).negative) return __subtract(HALF_PI, firstQuadrant(x, y));
  Real t = __divide(y, x);
  if (__pack(t) < M_SQRT2 - 1) return smallArctangent(t);
  t = __divide(__subtract(y, x), __add(y, x)); // turns the point back by pi/4
  return __add(__scale(HALF_PI, -1), smallArctangent(t));
}

static Real angleOf(Real y, Real x) {
  if (x.exponent == NOT_A_NUMBER || y.exponent == NOT_A_NUMBER) return REAL_NAN;
  int isLeft = x.negative, isBelow = y.negative;
  x.negative = y.negative = 0;
  Real angle = firstQuadrant(y, x);
  if (isLeft) angle = __subtract(__scale(HALF_PI, 1), angle);
  angle.negative = isBelow;
  return angle;
}

// sqrt(1 - x^2), as sqrt((1 - x) (1 + x)), which stays accurate near 1.
static Real otherSide(Real x) {
  return __sqrt(__multiply(__subtract(REAL_ONE, x), __add(REAL_ONE, x)));
}

double atan2(double y, double x) {
  return __pack(angleOf(__unpack(y), __unpack(x)));
}

double atan(double x) {
  return __pack(angleOf(__unpack(x), REAL_ONE));
}

double asin(double x) {
  return __result(angleOf(__unpack(x), otherSide(__unpack(x))), x, x);
}

double acos(double x) {
  return __result(angleOf(otherSide(__unpack(x)), __unpack(x)), x, x);
}
