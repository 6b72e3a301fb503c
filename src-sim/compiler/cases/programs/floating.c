#include "sample.h"

static void operate(double a, double b) {
  float x = a, y = b;
  noteDouble(a + b), noteDouble(a - b), noteDouble(a * b), noteDouble(a / b), noteDouble(-a);
  noteDouble(x + y), noteDouble(x - y), noteDouble(x * y), noteDouble(x / y), noteDouble(-x);
  note((a < b) | (a <= b) << 1 | (a > b) << 2 | (a >= b) << 3 | (a == b) << 4 | (a != b) << 5);
  note((x < y) | (x >= b) << 1 | !x << 2 | (a && b) << 3);
}

int main(void) {
  for (int i = 0; i < COUNT(EDGES); i++) {
    for (int j = 0; j < COUNT(EDGES); j++) operate(EDGES[i], EDGES[j]);
  }
  report("edges");
  static const int ranges[][3] = {{0, 0, 1}, {0, 0, 60}, {0, 0, 1023}, {-1000, 40, 23}, {-135, 0, 15}};
  for (int r = 0; r < COUNT(ranges); r++) {
    for (int i = 0; i < 300 * ROUNDS; i++) {
      double a = someDouble(ranges[r][0], ranges[r][2]);
      operate(a, someDouble(ranges[r][1], ranges[r][2]));
      operate(a, someDouble(ranges[r][0], ranges[r][2]));
    }
    report("random");
  }
  for (int i = 0; i < 500 * ROUNDS; i++) {
    uint64_t n = someBits();
    noteDouble(n), noteDouble((int64_t)n), noteDouble((int)n), noteDouble((unsigned)n);
    noteDouble((float)n), noteDouble((float)(int64_t)n), noteDouble((float)(unsigned)n);
    double x = someDouble(30, 32);
    note((int64_t)x), note((int)(x / 0x1p32)), note((uint64_t)(x < 0 ? -2 * x : 2 * x));
    note((unsigned)((x < 0 ? -x : x) / 0x1p31)), note((int64_t)(float)(x / 2));
  }
  report("conversions");
  return 0;
}
