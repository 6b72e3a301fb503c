// Seeded values that favour the edges, and a checksum of results.
#include <float.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#ifndef ROUNDS
#define ROUNDS 1 // multiplies the number of random values
#endif
#define COUNT(array) (int)(sizeof array / sizeof *array)

static uint64_t state = 88172645463325252, sum;

static uint64_t next(void) {
  state ^= state << 13;
  state ^= state >> 7;
  return state ^= state << 17;
}

// Of any length, and often with long runs of 0s or 1s.
static uint64_t someBits(void) {
  uint64_t n = next(), form = next();
  if (form & 1) n &= next() << (form >> 8 & 63);
  if (form & 2) n >>= form >> 16 & 63;
  return form & 4 ? ~n : n;
}

static double fromBits(uint64_t n) {
  return (union { uint64_t n; double x; }){n}.x;
}

// Its exponent is within `spread` of `middle`.
static double someDouble(int middle, unsigned spread) {
  uint64_t exponent = middle + 1023 + (unsigned)next() % (2 * spread + 1) - spread;
  return fromBits((someBits() & 0x800FFFFFFFFFFFFF) | exponent << 52);
}

static void note(uint64_t n) {
  sum = (sum ^ n ^ sum >> 29) * 0x9E3779B97F4A7C15;
}

// The sign of a new NaN differs from one processor to another.
static void noteDouble(double x) {
  note(x != x ? 1 : (union { double x; uint64_t n; }){x}.n);
}

static void noteText(const char *text) {
  while (*text) note(*text++);
}

static void report(const char *what) {
  printf("%s %016llx\n", what, sum);
  sum = 0;
}

static const double EDGES[] = {
    0, -0.0, 1, -1, 2, 0.5, 1.5, 2.5, -3.5, 0.1, 3, 1 + DBL_EPSILON, 1 - DBL_EPSILON / 2, 0x1p-53,
    0x1p53, 0x1p52 - 0.5, DBL_MAX, -DBL_MAX, DBL_MIN, 0x1p-1074, -0x3p-1074, 0x1.FFFFFFFFFFFFEp-1023,
    FLT_MAX, 0x1.FFFFFFp127, FLT_MIN, 0x1p-149, 0x1p-150, 0x3p-150, 1 + 0x1p-24, 1e23,
    1.0 / 0, -1.0 / 0, 0.0 / 0};
