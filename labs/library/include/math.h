/* Mathematics. The Beta has no floating-point instructions, so a call takes thousands of cycles.
   A function without a result gives NaN and sets errno to EDOM. One whose result is out of range
   gives infinity or 0, and sets errno to ERANGE. */
#ifndef __MATH_H
#define __MATH_H

typedef float float_t;
typedef double double_t;

#define INFINITY (1.0f / 0.0f)  /* greater than every number */
#define NAN (0.0f / 0.0f)       /* not a number: equal to nothing, even itself */
#define HUGE_VAL (1.0 / 0.0)    /* infinity, as a double */
#define HUGE_VALF INFINITY      /* infinity, as a float */
#define HUGE_VALL (1.0L / 0.0L) /* infinity, as a long double */

#define M_E 2.71828182845904523536        /* e */
#define M_LOG2E 1.44269504088896340736    /* log2(e) */
#define M_LOG10E 0.434294481903251827651  /* log10(e) */
#define M_LN2 0.693147180559945309417     /* log(2) */
#define M_LN10 2.30258509299404568402     /* log(10) */
#define M_PI 3.14159265358979323846       /* pi */
#define M_PI_2 (M_PI / 2)                 /* pi/2 */
#define M_PI_4 (M_PI / 4)                 /* pi/4 */
#define M_1_PI 0.318309886183790671538    /* 1/pi */
#define M_2_PI (2 * M_1_PI)               /* 2/pi */
#define M_2_SQRTPI 1.12837916709551257390 /* 2/sqrt(pi) */
#define M_SQRT2 1.41421356237309504880    /* sqrt(2) */
#define M_SQRT1_2 (M_SQRT2 / 2)           /* 1/sqrt(2) */

#define FP_NAN 0       /* from fpclassify(): not a number */
#define FP_INFINITE 1  /* from fpclassify(): infinite */
#define FP_ZERO 2      /* from fpclassify(): 0 or -0 */
#define FP_SUBNORMAL 3 /* from fpclassify(): too small to have all its bits */
#define FP_NORMAL 4    /* from fpclassify(): any other number */

int __classify(double x, int minExponent);
int __is_finite(double x);
int __infinity_sign(double x);
int __sign_bit(double x);

/* Which of the FP_ kinds x is. */
#define fpclassify(x) __classify(x, sizeof(x) == sizeof(float) ? -125 : -1021)
#define isnan(x) (fpclassify(x) == FP_NAN)       /* whether x is not a number */
#define isnormal(x) (fpclassify(x) == FP_NORMAL) /* whether x is of the kind FP_NORMAL */
#define isfinite(x) __is_finite(x)               /* whether x is neither infinite nor NaN */
#define isinf(x) __infinity_sign(x)              /* 1 for infinity, -1 for -infinity, or 0 */
#define signbit(x) __sign_bit(x)                 /* 1 if x has a minus sign, as -0.0 has */
#define isunordered(x, y) (isnan(x) | isnan(y))  /* whether either is not a number */
#define isgreater(x, y) ((x) > (y))              /* x > y */
#define isgreaterequal(x, y) ((x) >= (y))        /* x >= y */
#define isless(x, y) ((x) < (y))                 /* x < y */
#define islessequal(x, y) ((x) <= (y))           /* x <= y */

/* Rounding and remainders */

double fabs(double x);                /* x without its sign */
double floor(double x);               /* the greatest whole number that is not above x */
double ceil(double x);                /* the least whole number that is not below x */
double trunc(double x);               /* x without its fraction */
double round(double x);               /* the nearest whole number; halves go away from 0 */
double rint(double x);                /* the nearest whole number; halves go to the even one */
double nearbyint(double x);           /* rint() */
long lround(double x);                /* round(), as a long */
long long llround(double x);          /* round(), as a long long */
long lrint(double x);                 /* rint(), as a long */
long long llrint(double x);           /* rint(), as a long long */
double fmod(double x, double y);      /* what is left of x / y, with the sign of x */
double remainder(double x, double y); /* x less the nearest multiple of y */
double modf(double x, double *whole); /* the fraction of x; stores the rest */
double fmin(double x, double y);      /* the lesser */
double fmax(double x, double y);      /* the greater */
double fdim(double x, double y);      /* x - y, or 0 if that is negative */

/* Powers and logarithms */

double sqrt(double x);            /* the square root */
double cbrt(double x);            /* the cube root */
double hypot(double x, double y); /* the square root of x*x + y*y */
double pow(double x, double y);   /* x to the power y */
double exp(double x);             /* e to the power x */
double exp2(double x);            /* 2 to the power x */
double expm1(double x);           /* exp(x) - 1, accurate near 0 */
double log(double x);             /* the logarithm to base e */
double log2(double x);            /* the logarithm to base 2 */
double log10(double x);           /* the logarithm to base 10 */
double log1p(double x);           /* log(1 + x), accurate near 0 */

/* Angles, in radians */

double sin(double x);             /* the sine */
double cos(double x);             /* the cosine */
double tan(double x);             /* the tangent */
double asin(double x);            /* the angle whose sine is x */
double acos(double x);            /* the angle whose cosine is x */
double atan(double x);            /* the angle whose tangent is x */
double atan2(double y, double x); /* the angle of the point (x, y), from -pi to pi */
double sinh(double x);            /* the hyperbolic sine */
double cosh(double x);            /* the hyperbolic cosine */
double tanh(double x);            /* the hyperbolic tangent */
double asinh(double x);           /* the inverse of sinh() */
double acosh(double x);           /* the inverse of cosh() */
double atanh(double x);           /* the inverse of tanh() */

/* The parts of a number */

double frexp(double x, int *exponent); /* the f of x = f * 2^exponent, with |f| in [0.5, 1) */
double ldexp(double x, int power);     /* x * 2^power */
double scalbn(double x, int power);    /* ldexp() */
double logb(double x);                 /* the exponent of x */
int ilogb(double x);                   /* the exponent of x, as an int */
double copysign(double x, double y);   /* x with the sign of y */
double nextafter(double x, double y);  /* the next double after x, towards y */
double nan(const char *tag);           /* a NaN */

/* The same for float */

float fabsf(float x);                 /* fabs() for floats */
float floorf(float x);                /* floor() for floats */
float ceilf(float x);                 /* ceil() for floats */
float truncf(float x);                /* trunc() for floats */
float roundf(float x);                /* round() for floats */
float rintf(float x);                 /* rint() for floats */
float nearbyintf(float x);            /* nearbyint() for floats */
long lroundf(float x);                /* lround() for floats */
long long llroundf(float x);          /* llround() for floats */
long lrintf(float x);                 /* lrint() for floats */
long long llrintf(float x);           /* llrint() for floats */
float fmodf(float x, float y);        /* fmod() for floats */
float remainderf(float x, float y);   /* remainder() for floats */
float modff(float x, float *whole);   /* modf() for floats */
float fminf(float x, float y);        /* fmin() for floats */
float fmaxf(float x, float y);        /* fmax() for floats */
float fdimf(float x, float y);        /* fdim() for floats */
float sqrtf(float x);                 /* sqrt() for floats */
float cbrtf(float x);                 /* cbrt() for floats */
float hypotf(float x, float y);       /* hypot() for floats */
float powf(float x, float y);         /* pow() for floats */
float expf(float x);                  /* exp() for floats */
float exp2f(float x);                 /* exp2() for floats */
float expm1f(float x);                /* expm1() for floats */
float logf(float x);                  /* log() for floats */
float log2f(float x);                 /* log2() for floats */
float log10f(float x);                /* log10() for floats */
float log1pf(float x);                /* log1p() for floats */
float sinf(float x);                  /* sin() for floats */
float cosf(float x);                  /* cos() for floats */
float tanf(float x);                  /* tan() for floats */
float asinf(float x);                 /* asin() for floats */
float acosf(float x);                 /* acos() for floats */
float atanf(float x);                 /* atan() for floats */
float atan2f(float y, float x);       /* atan2() for floats */
float sinhf(float x);                 /* sinh() for floats */
float coshf(float x);                 /* cosh() for floats */
float tanhf(float x);                 /* tanh() for floats */
float asinhf(float x);                /* asinh() for floats */
float acoshf(float x);                /* acosh() for floats */
float atanhf(float x);                /* atanh() for floats */
float frexpf(float x, int *exponent); /* frexp() for floats */
float ldexpf(float x, int power);     /* ldexp() for floats */
float scalbnf(float x, int power);    /* scalbn() for floats */
float logbf(float x);                 /* logb() for floats */
int ilogbf(float x);                  /* ilogb() for floats */
float copysignf(float x, float y);    /* copysign() for floats */
float nextafterf(float x, float y);   /* nextafter() for floats */
float nanf(const char *tag);          /* nan() for floats */

/* A long double is the same as a double. */

#define fabsl fabs
#define floorl floor
#define ceill ceil
#define truncl trunc
#define roundl round
#define rintl rint
#define nearbyintl nearbyint
#define lroundl lround
#define llroundl llround
#define lrintl lrint
#define llrintl llrint
#define fmodl fmod
#define remainderl remainder
#define fminl fmin
#define fmaxl fmax
#define fdiml fdim
#define sqrtl sqrt
#define cbrtl cbrt
#define hypotl hypot
#define powl pow
#define expl exp
#define exp2l exp2
#define expm1l expm1
#define logl log
#define log2l log2
#define log10l log10
#define log1pl log1p
#define sinl sin
#define cosl cos
#define tanl tan
#define asinl asin
#define acosl acos
#define atanl atan
#define atan2l atan2
#define sinhl sinh
#define coshl cosh
#define tanhl tanh
#define asinhl asinh
#define acoshl acosh
#define atanhl atanh
#define frexpl frexp
#define ldexpl ldexp
#define scalbnl scalbn
#define logbl logb
#define ilogbl ilogb
#define copysignl copysign
#define nextafterl nextafter
#define nanl nan
#define modfl(x, whole) modf(x, (double *)(whole))

#endif
