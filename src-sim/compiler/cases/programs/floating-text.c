#include "sample.h"
#include <errno.h>
#include <stdlib.h>

static char text[2000];

static void convert(double x) {
  static const char *formats[] = {"%f", "%.0f", "%#.0e", "%e", "%g", "%.17g", "%#G", "%.0g", "%a",
                                  "%.2A", "%+012.3f", "%-14.2E|", "% 09g", "%.30e", "%#020.0a"};
  for (int i = 0; i < COUNT(formats); i++) {
    note(sprintf(text, formats[i], x));
    noteText(text);
    noteDouble(strtod(text, NULL)), noteDouble(strtof(text, NULL));
  }
}

int main(void) {
  for (int i = 0; i < COUNT(EDGES) - 1; i++) convert(EDGES[i]);
  report("edges");
  for (int i = 0; i < 10 * ROUNDS; i++) convert(someDouble(0, 1023));
  for (int i = 0; i < 50 * ROUNDS; i++) convert(someDouble(0, 40));
  for (int i = 0; i < 50 * ROUNDS; i++) convert((unsigned)next() % 20000 / 16.0);
  report("random");

  // Halfway between two floats, and the least bit more.
  for (int i = 0; i < 30 * ROUNDS; i++) {
    uint64_t exponent = 897 + next() % 254;
    double x = fromBits((next() & 0xFFFFFE0000000) | 0x10000000 | exponent << 52);
    sprintf(text, "%.200e", x);
    noteDouble(strtof(text, NULL));
    text[201] = '1';
    noteDouble(strtof(text, NULL));
  }
  report("halfway");
  sprintf(text, "%.1100f", 0x1p-1074);
  noteText(text), noteDouble(strtod(text, NULL));
  report("longest");

  static const char *texts[] = {
      "1e23", "9007199254740993", "9007199254740993.0000000000000000000000000001", "  -.5e+1x", "5.",
      "2.4703282292062327e-324", "2.4703282292062328e-324", "2.2250738585072014e-308", "1e-400",
      "1.7976931348623158e308", "1.7976931348623159e308", "1e99999999999", "0e999999", "1e", "1e+",
      ".", "-", "", "e5", "0x", "0x.", "0x.p1", "0x1.8p1", "0X.8", "0x1p", "0x1.00000000000008000001p0",
      "0x1p-1074", "-0", "00.001", "inf", "-Infinity", "infinit", "in", "NaN", "nan(x1)", "nan(", "1.2.3"};
  for (int i = 0; i < COUNT(texts); i++) {
    char *end;
    errno = 0;
    double x = strtod(texts[i], &end);
    printf("%s: %a %d %d\n", texts[i], x, end - texts[i], errno == ERANGE);
  }
  printf("%f %.2f %.0f %.0f %.1f %g %g %g %g\n", 3.14159f, 2.675, 0.5, 1.5, 0.05, 1e5, 1e6, 1e-4, 9.9999995e-5);
  printf("%*.*f|%lf|%.3Lf|%.3f|%.0f|%5.1f%%|%d\n", 9, 2, -1.005, 1e20, 2.5L, 0.0004, 9999.5, 99.95, 7);

  float f;
  double d, e;
  int n, stored = sscanf("1.25 -3e2,9.5 12345 7", "%f%lf,%*f %3lg%d", &f, &d, &e, &n);
  printf("%d %g %g %g %d %d %d\n", stored, f, d, e, n, sscanf("x", "%f", &f), sscanf(" ", "%f", &f));
  return 0;
}
