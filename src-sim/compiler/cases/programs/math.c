#include "sample.h"
#include <errno.h>
#include <math.h>

static const struct { const char *name; double (*one)(double), (*two)(double, double); int exact; } functions[] = {
#define ONE(name, exact) {#name, name, NULL, exact}
#define TWO(name, exact) {#name, NULL, name, exact}
    ONE(sqrt, 1), ONE(fabs, 1), ONE(floor, 1), ONE(ceil, 1), ONE(trunc, 1), ONE(round, 1), ONE(rint, 1),
    ONE(logb, 1), TWO(fmod, 1), TWO(remainder, 1), TWO(fdim, 1), TWO(nextafter, 1), ONE(cbrt, 0),
    ONE(exp, 0), ONE(exp2, 0), ONE(expm1, 0), ONE(log, 0), ONE(log2, 0), ONE(log10, 0), ONE(log1p, 0),
    ONE(sin, 0), ONE(cos, 0), ONE(tan, 0), ONE(asin, 0), ONE(acos, 0), ONE(atan, 0), ONE(sinh, 0),
    ONE(cosh, 0), ONE(tanh, 0), ONE(asinh, 0), ONE(acosh, 0), ONE(atanh, 0), TWO(pow, 0), TWO(atan2, 0),
    TWO(hypot, 0)};

// Where libraries may differ in the last bit, only the first 36 of a result count.
static void apply(int f, double x, double y) {
  errno = 0;
  double result = functions[f].one ? functions[f].one(x) : functions[f].two(x, y);
  note(errno == EDOM);
  uint64_t bits = (union { double x; uint64_t n; }){result}.n;
  if (functions[f].exact || isnan(result)) noteDouble(result);
  else note((bits + 0x5555) >> 16);
}

int main(void) {
  for (int f = 0; f < COUNT(functions); f++) {
    for (int i = 0; i < COUNT(EDGES); i++) {
      for (int j = 0; j < (functions[f].two ? COUNT(EDGES) : 1); j++) apply(f, EDGES[i], EDGES[j]);
    }
    for (int i = 0; i < 60 * ROUNDS; i++) {
      double x = someDouble(0, i % 4 ? 6 : 1000);
      apply(f, x, someDouble(0, 6));
    }
    report(functions[f].name);
  }
  printf("%.17g %.17g %.17g %.17g %.17g\n", pow(10, 22), pow(3, 33), pow(10, -5), pow(16, 0.25), pow(-2, 63));
  printf("%.17g %.17g %.17g %.17g %.17g\n", log10(1000), log2(1024), log(M_E), exp(1), hypot(3e300, 4e300));
  printf("%.17g %.17g %.17g %.17g\n", sin(M_PI), cos(M_PI / 3), 4 * atan(1), sin(1e22));
  int exponent;
  double whole, fraction = modf(-3.75, &whole), significand = frexp(0x1p-1070, &exponent);
  printf("%g %g %g %d %g %ld %lld\n", whole, fraction, significand, exponent, ldexp(3, -1075), lround(-2.5), llrint(1e15 + 0.5));
  printf("%g %g %g %.9g %.9g\n", fmin(NAN, 1), fmax(2, NAN), copysign(3, -0.0), sqrtf(2), nextafterf(1, 2));
  printf("%d %d %d %d %d\n", !!isnan(NAN), !!isinf(-HUGE_VAL), isfinite(1e308), !!signbit(-0.0), fpclassify(1e-40f) == FP_SUBNORMAL);
  errno = 0;
  whole = exp(1000);
  printf("%f %d %f %f\n", whole, errno == ERANGE, -NAN, -INFINITY);
  return 0;
}
