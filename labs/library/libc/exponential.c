// Exponentials, logarithms, powers and the hyperbolic functions. Each brings its argument into a
// small range, where a series soon converges.
#include <math.h>
#include "real.h"

static const Real TWO = {TOP_BIT, 1};
static const Real LN_2 = {0xB17217F7D1CF79AC, -1};
static const Real LOG2_E = {0xB8AA3B295C17F0BC, 0};
static const Real LOG10_E = {0xDE5BD8A937287195, -2};
// ln 2 in two parts. The first has 48 bits, so that its small multiples are exact.
static const Real LN_2_HIGH = {0xB17217F7D1CF0000, -1};
static const Real LN_2_LOW = {0xF35793C7673007E6, -50};

#define SQRT_2 0xB504F333F9DE6484 // as a significand
#define HUGE_EXPONENT 13          // e^x and 2^x are far out of range from x = 2^13 on

static Real fromInt(int n) {
  return __real(n < 0 ? -n : n, 0, n < 0);
}

static int nearestInt(Real x) {
  int n = x.exponent < -1 ? 0 : ((int)(x.significand >> (62 - x.exponent)) + 1) >> 1;
  return x.negative ? -n : n;
}

static Real magnitude(double x) {
  Real real = __unpack(x);
  real.negative = 0;
  return real;
}

static Real withSignOf(double x, Real real) {
  real.negative = signbit(x);
  return real;
}

// e^x - 1 = x + x^2/2! + x^3/3! + ..., for |x| up to 1/2
static Real smallExpm1(Real x) {
  return __multiply(x, __series(__inverse_factorials + 1, 1, 16, x));
}

// e^x = 2^k * e^(x - k ln 2)
static Real exponential(Real x) {
  if (x.exponent == NOT_A_NUMBER) return x;
  if (x.exponent >= HUGE_EXPONENT) {
    return __scale(REAL_ONE, x.negative ? -(1 << HUGE_EXPONENT) : 1 << HUGE_EXPONENT);
  }
  int k = nearestInt(__multiply(x, LOG2_E));
  x = __subtract(x, __multiply(fromInt(k), LN_2_HIGH));
  x = __subtract(x, __multiply(fromInt(k), LN_2_LOW));
  return __scale(__add(REAL_ONE, smallExpm1(x)), k);
}

// 2^t * e^x. The whole part of t goes straight into the exponent, and so loses no accuracy.
static Real twoAndETo(Real t, Real x) {
  if (t.exponent >= HUGE_EXPONENT) return exponential(t);
  int k = nearestInt(t);
  return __scale(exponential(__add(__multiply(__subtract(t, fromInt(k)), LN_2), x)), k);
}

static Real exponentialMinusOne(Real x) {
  return x.exponent < -1 ? smallExpm1(x) : __subtract(exponential(x), REAL_ONE);
}

// ln(1 + x) = 2 (s + s^3/3 + s^5/5 + ...) with s = x / (2 + x), for x from -0.3 to 0.42
static Real smallLog1p(Real x) {
  Real s = __divide(x, __add(TWO, x));
  return __scale(__multiply(s, __series(__inverse_odds, 1, 13, __multiply(s, s))), 1);
}

// Writes x as 2^k * m with m near 1, and returns ln m.
static Real splitLogarithm(Real x, Real *k) {
  *k = REAL_ZERO(0);
  if (x.exponent == ZERO) return REAL_INFINITY(1);
  if (x.negative && x.exponent != NOT_A_NUMBER) return REAL_NAN;
  if (x.exponent >= INFINITE) return x;
  int power = x.exponent + (x.significand > SQRT_2);
  *k = fromInt(power);
  return smallLog1p(__subtract(__scale(x, -power), REAL_ONE));
}

static Real logarithm(Real x) {
  Real k, rest = splitLogarithm(x, &k);
  return __add(__multiply(k, LN_2), rest);
}

static Real logarithmOfOnePlus(Real x) {
  return x.exponent < -2 ? smallLog1p(x) : logarithm(__add(REAL_ONE, x));
}

double exp(double x) {
  return __result(exponential(__unpack(x)), x, x);
}

double exp2(double x) {
  return __result(twoAndETo(__unpack(x), REAL_ZERO(0)), x, x);
}

double expm1(double x) {
  return __result(exponentialMinusOne(__unpack(x)), x, x);
}

double log(double x) {
  return __result(logarithm(__unpack(x)), x, x);
}

double log2(double x) {
  Real k, rest = splitLogarithm(__unpack(x), &k);
  return __result(__add(k, __multiply(rest, LOG2_E)), x, x);
}

double log10(double x) {
  return __result(__multiply(logarithm(__unpack(x)), LOG10_E), x, x);
}

double log1p(double x) {
  return __result(logarithmOfOnePlus(__unpack(x)), x, x);
}

// By repeated squaring, which is quick, and exact while the result fits.
static Real wholePower(Real x, int n) {
  Real result = REAL_ONE;
  for (int left = n < 0 ? -n : n; left != 0; left >>= 1) {
    if (left & 1) result = __multiply(result, x);
    if (left > 1) x = __multiply(x, x);
  }
  return n < 0 ? __divide(REAL_ONE, result) : result;
}

double pow(double x, double y) {
  if (y == 0 || x == 1 || (x == -1 && isinf(y))) return 1;
  Real base = magnitude(x), power = __unpack(y), result;
  if (base.exponent == NOT_A_NUMBER || power.exponent == NOT_A_NUMBER) return x + y;
  // The bit of y that counts 1, and then its fraction.
  uint64_t lowBits = power.exponent > 63 ? 0 : power.significand << power.exponent;
  int isWhole = power.exponent >= 0 && lowBits << 1 == 0;
  if (x < 0 && isfinite(x) && !isWhole) return __result(REAL_NAN, x, y);

  if (!IS_ORDINARY(base) || power.exponent == INFINITE) {
    result = (base.exponent < 0) == power.negative ? REAL_INFINITY(0) : REAL_ZERO(0);
  } else if (isWhole && power.exponent < 4) result = wholePower(base, nearestInt(power));
  else {
    Real k, rest = splitLogarithm(base, &k);
    result = twoAndETo(__multiply(power, k), __multiply(power, rest));
  }
  result.negative = signbit(x) && isWhole && lowBits != 0;
  return __result(result, x, y);
}

double cbrt(double value) {
  Real x = magnitude(value);
  if (!IS_ORDINARY(x)) return value;
  int k = x.exponent / 3;
  Real root = exponential(__divide(logarithm(__scale(x, -3 * k)), fromInt(3)));
  return __pack(withSignOf(value, __scale(root, k)));
}

// With e = e^x - 1, sinh x = (e + e / (e + 1)) / 2. For a small x that cancels nothing.
double sinh(double x) {
  Real e = exponentialMinusOne(magnitude(x));
  Real twice = __add(e, __divide(e, __add(e, REAL_ONE)));
  return __result(withSignOf(x, __scale(twice, -1)), x, x);
}

double cosh(double x) {
  Real e = exponential(magnitude(x));
  return __result(__scale(__add(e, __divide(REAL_ONE, e)), -1), x, x);
}

double tanh(double x) {
  Real e = exponentialMinusOne(__scale(magnitude(x), 1));
  return __pack(withSignOf(x, __divide(e, __add(e, TWO))));
}

// ln(x + sqrt(1 + x^2)) = ln(1 + x + x^2 / (1 + sqrt(1 + x^2)))
double asinh(double value) {
  if (isinf(value)) return value;
  Real x = magnitude(value), square = __multiply(x, x);
  Real more = __divide(square, __add(REAL_ONE, __sqrt(__add(REAL_ONE, square))));
  return __pack(withSignOf(value, logarithmOfOnePlus(__add(x, more))));
}

// With t = x - 1, it is ln(1 + t + sqrt(t (t + 2))).
double acosh(double x) {
  if (x < 1) return __result(REAL_NAN, x, x);
  Real t = __subtract(__unpack(x), REAL_ONE);
  return __pack(logarithmOfOnePlus(__add(t, __sqrt(__multiply(t, __add(t, TWO))))));
}

// ln((1 + x) / (1 - x)) / 2 = ln(1 + 2x / (1 - x)) / 2
double atanh(double value) {
  if (fabs(value) > 1) return __result(REAL_NAN, value, value);
  Real x = magnitude(value);
  Real twice = logarithmOfOnePlus(__divide(__scale(x, 1), __subtract(REAL_ONE, x)));
  return __result(withSignOf(value, __scale(twice, -1)), value, value);
}
