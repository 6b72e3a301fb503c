// The functions of <math.h> that are exact, or correctly rounded.
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include "real.h"

Real __scale(Real x, int power) {
  if (IS_ORDINARY(x)) x.exponent += power;
  return x;
}

double __result(Real result, double x, double y) {
  double rounded = __pack(result);
  if (result.exponent == NOT_A_NUMBER) {
    if (!isnan(x) && !isnan(y)) errno = EDOM;
  } else if (result.exponent >= DBL_MAX_EXP - 1 || result.exponent < DBL_MIN_EXP) {
    int isLost = isinf(rounded) || (result.exponent != ZERO && rounded == 0);
    if (isLost && isfinite(x) && isfinite(y)) errno = ERANGE;
  }
  return rounded;
}

int __classify(double x, int minExponent) {
  int exponent = __unpack(x).exponent;
  if (exponent >= INFINITE) return exponent == INFINITE ? FP_INFINITE : FP_NAN;
  return exponent == ZERO ? FP_ZERO : exponent < minExponent - 1 ? FP_SUBNORMAL : FP_NORMAL;
}

int __is_finite(double x) {
  return (BITS(x) >> 52 & 0x7FF) != 0x7FF;
}

int __infinity_sign(double x) {
  return x == INFINITY ? 1 : x == -INFINITY ? -1 : 0;
}

int __sign_bit(double x) {
  return BITS(x) >> 63;
}

double fabs(double x) {
  BITS(x) &= ~TOP_BIT;
  return x;
}

double copysign(double x, double y) {
  BITS(x) = (BITS(x) & ~TOP_BIT) | (BITS(y) & TOP_BIT);
  return x;
}

double nan(const char *tag) {
  return NAN;
}

double nextafter(double x, double y) {
  if (isunordered(x, y) || x == y) return isnan(x) ? x : y;
  if (x == 0) return copysign(DBL_TRUE_MIN, y);
  BITS(x) += (x < y) == (x > 0) ? 1 : -1;
  return x;
}

double fmin(double x, double y) {
  return x < y || isnan(y) ? x : y;
}

double fmax(double x, double y) {
  return x > y || isnan(y) ? x : y;
}

double fdim(double x, double y) {
  return x <= y ? 0 : x - y;
}

double trunc(double x) {
  int exponent = __unpack(x).exponent;
  if (exponent < 0) BITS(x) &= TOP_BIT;
  else if (exponent < 52) BITS(x) &= UINT64_MAX << (52 - exponent);
  return x;
}

double floor(double x) {
  double whole = trunc(x);
  return whole > x ? whole - 1 : whole;
}

double ceil(double x) {
  double whole = trunc(x);
  return whole < x ? whole + 1 : whole;
}

double round(double x) {
  double whole = trunc(x);
  return fabs(x - whole) >= 0.5 ? whole + copysign(1, x) : whole;
}

// From 2^52 on a double has no fraction, so adding that much rounds the fraction away.
double rint(double x) {
  return fabs(x) < 0x1p52 ? copysign(fabs(x) + 0x1p52 - 0x1p52, x) : x;
}

double nearbyint(double x) {
  return rint(x);
}

long lround(double x) {
  return round(x);
}

long long llround(double x) {
  return round(x);
}

long lrint(double x) {
  return rint(x);
}

long long llrint(double x) {
  return rint(x);
}

double modf(double x, double *whole) {
  *whole = trunc(x);
  return copysign(isinf(x) ? 0 : x - *whole, x);
}

double frexp(double value, int *exponent) {
  Real x = __unpack(value);
  *exponent = IS_ORDINARY(x) ? x.exponent + 1 : 0;
  return __pack(__scale(x, -*exponent));
}

double ldexp(double x, int power) {
  const int far = 3000; // takes any double out of range
  return __result(__scale(__unpack(x), power < -far ? -far : power > far ? far : power), x, x);
}

double scalbn(double x, int power) {
  return ldexp(x, power);
}

int ilogb(double value) {
  Real x = __unpack(value);
  return IS_ORDINARY(x) ? x.exponent : x.exponent == INFINITE ? INT_MAX : INT_MIN;
}

double logb(double value) {
  Real x = __unpack(value);
  return IS_ORDINARY(x) ? x.exponent : x.exponent == ZERO ? -INFINITY : fabs(value);
}

// Long division of the two 53-bit significands, of which only the remainder is kept.
double fmod(double x, double y) {
  Real a = __unpack(x), b = __unpack(y);
  if (a.exponent >= INFINITE || b.exponent == ZERO || b.exponent == NOT_A_NUMBER) {
    return __result(REAL_NAN, x, y);
  }
  if (a.exponent < b.exponent) return x;
  uint64_t divisor = b.significand >> 11, rest = (a.significand >> 11) % divisor;
  for (int left = a.exponent - b.exponent; left > 0; left -= 11) {
    rest = (rest << (left < 11 ? left : 11)) % divisor;
  }
  return __pack(__real(rest, b.exponent - 52, a.negative));
}

// Takes away an even multiple of y, and then y once or twice more if that comes nearer to 0.
double remainder(double x, double y) {
  double size = fabs(y), rest = fabs(fmod(x, 2 * size));
  if (rest > size - rest) {
    rest -= size;
    if (rest >= size - rest) rest -= size;
  }
  return signbit(x) ? -rest : rest;
}

double sqrt(double x) {
  return __result(__sqrt(__unpack(x)), x, x);
}

double hypot(double x, double y) {
  if (isinf(x) || isinf(y)) return INFINITY;
  Real a = __unpack(x), b = __unpack(y);
  return __result(__sqrt(__add(__multiply(a, a), __multiply(b, b))), x, y);
}
