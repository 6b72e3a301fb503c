// What the compiler calls for the operators and casts of float and double.
#include "real.h"

double __add_double(double a, double b) {
  return __pack(__add(__unpack(a), __unpack(b)));
}

double __subtract_double(double a, double b) {
  return __pack(__subtract(__unpack(a), __unpack(b)));
}

double __multiply_double(double a, double b) {
  return __pack(__multiply(__unpack(a), __unpack(b)));
}

double __divide_double(double a, double b) {
  return __pack(__divide(__unpack(a), __unpack(b)));
}

float __add_float(float a, float b) {
  return __pack_float(__add(__unpack_float(a), __unpack_float(b)));
}

float __subtract_float(float a, float b) {
  return __pack_float(__subtract(__unpack_float(a), __unpack_float(b)));
}

float __multiply_float(float a, float b) {
  return __pack_float(__multiply(__unpack_float(a), __unpack_float(b)));
}

float __divide_float(float a, float b) {
  return __pack_float(__divide(__unpack_float(a), __unpack_float(b)));
}

// -1 if a is less, 0 if they are equal, and otherwise 1: a NaN is neither less nor equal.
// Without their signs, doubles are in the same order as their bits.
int __compare_double(double a, double b) {
  const int64_t infinity = 0x7FF0000000000000;
  int64_t left = BITS(a) & ~TOP_BIT, right = BITS(b) & ~TOP_BIT;
  if (left > infinity || right > infinity) return 1;
  if (BITS(a) >> 63) left = -left;
  if (BITS(b) >> 63) right = -right;
  return left < right ? -1 : left != right;
}

int __compare_float(float a, float b) {
  return __compare_double(a, b);
}

double __float_to_double(float x) {
  return __pack(__unpack_float(x));
}

float __double_to_float(double x) {
  return __pack_float(__unpack(x));
}

double __int64_to_double(int64_t n) {
  return __pack(__real(n < 0 ? -n : n, 0, n < 0));
}

float __int64_to_float(int64_t n) {
  return __pack_float(__real(n < 0 ? -n : n, 0, n < 0));
}

double __uint64_to_double(uint64_t n) {
  return __pack(__real(n, 0, 0));
}

float __uint64_to_float(uint64_t n) {
  return __pack_float(__real(n, 0, 0));
}

// The whole part, modulo 2^64, so that it serves for every integer type.
int64_t __double_to_int64(double value) {
  Real x = __unpack(value);
  if (x.exponent < 0) return 0;
  if (x.exponent > 63) return INT64_MIN;
  uint64_t whole = x.significand >> (63 - x.exponent);
  return x.negative ? -whole : whole;
}
