// Floating-point numbers from text, correctly rounded however many digits they have.
#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <stdlib.h>
#include "decimal.h"
#include "real.h"

#define GROUPS 200          // room for the longest number that is halfway between two doubles
#define MAX_WRITTEN 1000000 // an exponent past this makes no difference
#define FAR 5000            // a power of two that is out of every format's range

static int peek(struct Characters *in) {
  return in->peek(in->source);
}

static int take(struct Characters *in) {
  in->taken++;
  return in->take(in->source);
}

// Takes as much of a word as is there, in either case. Returns whether that was all of it.
static int takeWord(struct Characters *in, const char *word) {
  for (; *word && tolower(peek(in)) == *word; word++) take(in);
  return *word == 0;
}

static int takeSign(struct Characters *in) {
  return (peek(in) == '-' || peek(in) == '+') && take(in) == '-';
}

// All that has been taken so far is a number.
static void accept(struct Characters *in) {
  in->accepted = in->taken;
}

static int readExponent(struct Characters *in, const char *letter) {
  if (!takeWord(in, letter)) return 0;
  int negative = takeSign(in), exponent = 0;
  for (; isdigit(peek(in)); accept(in)) {
    int digit = take(in) - '0';
    if (exponent < MAX_WRITTEN) exponent = exponent * 10 + digit;
  }
  return negative ? -exponent : exponent;
}

// The next digit, or -1. It passes over one point, and notes that in *afterPoint.
static int nextDigit(struct Characters *in, int (*isDigit)(int), int *afterPoint) {
  if (!*afterPoint && peek(in) == '.') {
    int followsDigit = in->accepted > 0 && in->accepted == in->taken;
    *afterPoint = take(in);
    if (followsDigit) accept(in);
  }
  if (!isDigit(peek(in))) return -1;
  int c = take(in);
  accept(in);
  return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

static Real readHexadecimal(struct Characters *in) {
  uint64_t n = 0;
  int power = 0, afterPoint = 0;
  for (int digit; (digit = nextDigit(in, isxdigit, &afterPoint)) >= 0;) {
    if (n >> 60 == 0) n = n << 4 | digit;
    else n |= digit != 0, power += 4;
    if (afterPoint) power -= 4;
  }
  if (in->accepted == in->taken) power += readExponent(in, "p");
  return __real(n, power < -FAR ? -FAR : power > FAR ? FAR : power, 0);
}

// Doubles or halves the number until its whole part has from 54 to 64 bits.
static Real toBinary(struct Decimal *d) {
  if (d->point > 80 || d->point < -82) return __real(1, d->point > 0 ? FAR : -FAR, 0);
  int power = 0;
  for (; d->point < 5; power -= 13) __decimal_scale(d, 13);
  for (; d->point > 6; power += 16) __decimal_scale(d, -16);
  for (; d->point > 5 || d->groups[0] >= 1844; power += 8) __decimal_scale(d, -8); // 2^64 is 1844…
  uint64_t whole = 0;
  for (int i = 0; i < 5; i++) whole = whole * GROUP + (i < d->count ? d->groups[i] : 0);
  Real x = __real(whole, power, 0);
  x.significand |= d->count > 5 || d->inexact;
  return x;
}

static Real readDecimal(struct Characters *in) {
  int groups[GROUPS];
  struct Decimal d = {groups, GROUPS};
  int digits = 0, exponent = 0, afterPoint = 0; // the number is 0.digits * 10^exponent
  for (int digit; (digit = nextDigit(in, isdigit, &afterPoint)) >= 0;) {
    if (digits == 0 && digit == 0) {
      if (afterPoint) exponent--;
      continue;
    }
    if (!afterPoint) exponent++;
    if (digits == 4 * GROUPS) d.inexact |= digit != 0;
    else {
      if (digits % 4 == 0) groups[d.count++] = 0;
      groups[d.count - 1] += digit * __powers_of_ten[3 - digits++ % 4];
    }
  }
  if (in->accepted > 0) exponent += readExponent(in, "e");
  if (digits == 0) return REAL_ZERO(0);
  d.point = exponent >> 2;
  __decimal_multiply(&d, __powers_of_ten[exponent & 3]);
  return toBinary(&d);
}

static Real readMagnitude(struct Characters *in) {
  int first = tolower(peek(in));
  if (first == 'i' || first == 'n') {
    if (!takeWord(in, first == 'i' ? "inf" : "nan")) return REAL_ZERO(0);
    accept(in);
    if (first == 'n' && takeWord(in, "(")) {
      while (isalnum(peek(in)) || peek(in) == '_') take(in);
      if (takeWord(in, ")")) accept(in);
    } else if (first == 'i' && takeWord(in, "inity")) accept(in);
    return first == 'i' ? REAL_INFINITY(0) : REAL_NAN;
  }
  if (takeWord(in, "0")) {
    accept(in);
    if (takeWord(in, "x")) return readHexadecimal(in);
  }
  return readDecimal(in);
}

Real __read_real(struct Characters *in) {
  while (isspace(peek(in))) take(in);
  int negative = takeSign(in);
  Real x = readMagnitude(in);
  x.negative = negative && in->accepted > 0;
  return x;
}

static int peekText(void *text) {
  return **(unsigned char **)text;
}

static int takeText(void *text) {
  return *(*(unsigned char **)text)++;
}

static Real readText(const char *text, char **end) {
  const char *next = text;
  struct Characters in = {peekText, takeText, &next};
  Real x = __read_real(&in);
  if (end) *end = (char *)text + in.accepted;
  return x;
}

// `rounded` is x in a format whose normal numbers start at 2^(minExponent - 1).
static void checkRange(Real x, Real rounded, int minExponent) {
  if (!IS_ORDINARY(x) || (rounded.exponent >= minExponent - 1 && IS_ORDINARY(rounded))) return;
  if (rounded.exponent != x.exponent || rounded.significand != x.significand) errno = ERANGE;
}

double strtod(const char *text, char **end) {
  Real x = readText(text, end);
  double rounded = __pack(x);
  checkRange(x, __unpack(rounded), DBL_MIN_EXP);
  return rounded;
}

float strtof(const char *text, char **end) {
  Real x = readText(text, end);
  float rounded = __pack_float(x);
  checkRange(x, __unpack_float(rounded), FLT_MIN_EXP);
  return rounded;
}

long double strtold(const char *text, char **end) {
  return strtod(text, end);
}

double atof(const char *text) {
  return strtod(text, NULL);
}
