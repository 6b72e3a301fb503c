// The functions of <math.h> for float. Each rounds the result of the one for double.
#include <float.h>
#include <math.h>

float fabsf(float x) { return fabs(x); }
float floorf(float x) { return floor(x); }
float ceilf(float x) { return ceil(x); }
float truncf(float x) { return trunc(x); }
float roundf(float x) { return round(x); }
float rintf(float x) { return rint(x); }
float nearbyintf(float x) { return nearbyint(x); }
long lroundf(float x) { return lround(x); }
long long llroundf(float x) { return llround(x); }
long lrintf(float x) { return lrint(x); }
long long llrintf(float x) { return llrint(x); }
float fmodf(float x, float y) { return fmod(x, y); }
float remainderf(float x, float y) { return remainder(x, y); }
float fminf(float x, float y) { return fmin(x, y); }
float fmaxf(float x, float y) { return fmax(x, y); }
float fdimf(float x, float y) { return fdim(x, y); }
float sqrtf(float x) { return sqrt(x); }
float cbrtf(float x) { return cbrt(x); }
float hypotf(float x, float y) { return hypot(x, y); }
float powf(float x, float y) { return pow(x, y); }
float expf(float x) { return exp(x); }
float exp2f(float x) { return exp2(x); }
float expm1f(float x) { return expm1(x); }
float logf(float x) { return log(x); }
float log2f(float x) { return log2(x); }
float log10f(float x) { return log10(x); }
float log1pf(float x) { return log1p(x); }
float sinf(float x) { return sin(x); }
float cosf(float x) { return cos(x); }
float tanf(float x) { return tan(x); }
float asinf(float x) { return asin(x); }
float acosf(float x) { return acos(x); }
float atanf(float x) { return atan(x); }
float atan2f(float y, float x) { return atan2(y, x); }
float sinhf(float x) { return sinh(x); }
float coshf(float x) { return cosh(x); }
float tanhf(float x) { return tanh(x); }
float asinhf(float x) { return asinh(x); }
float acoshf(float x) { return acosh(x); }
float atanhf(float x) { return atanh(x); }
float frexpf(float x, int *exponent) { return frexp(x, exponent); }
float ldexpf(float x, int power) { return ldexp(x, power); }
float scalbnf(float x, int power) { return scalbn(x, power); }
float logbf(float x) { return logb(x); }
int ilogbf(float x) { return ilogb(x); }
float copysignf(float x, float y) { return copysign(x, y); }
float nanf(const char *tag) { return nan(tag); }

float modff(float x, float *whole) {
  double wide, fraction = modf(x, &wide);
  *whole = wide;
  return fraction;
}

float nextafterf(float x, float y) {
  if (isunordered(x, y) || x == y) return isnan(x) ? x : y;
  if (x == 0) return copysign(FLT_TRUE_MIN, y);
  *(int *)&x += (x < y) == (x > 0) ? 1 : -1;
  return x;
}
