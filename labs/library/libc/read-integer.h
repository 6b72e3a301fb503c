// Reads an integer from text, for strtol() and its kin. The file that includes it has already
// defined Magnitude, the unsigned type to read into.
#include <ctype.h>
#include <limits.h>

static int digitValue(int c) {
  return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + 10 : INT_MAX;
}

struct Number {
  Magnitude magnitude;
  int negative;
  int tooLarge; // for a Magnitude
};

static void readNumber(const char *text, char **end, int base, struct Number *number) {
  const char *next = text;
  while (isspace(*next)) next++;
  *number = (struct Number){.negative = *next == '-'};
  if (*next == '-' || *next == '+') next++;
  if ((base == 0 || base == 16) && *next == '0' && tolower(next[1]) == 'x' && isxdigit(next[2])) {
    next += 2;
    base = 16;
  }
  if (base == 0) base = *next == '0' ? 8 : 10;

  for (int digit; (digit = digitValue(*next)) < base; text = ++next) {
    if (number->magnitude > ((Magnitude)-1 - digit) / base) number->tooLarge = 1;
    number->magnitude = number->magnitude * base + digit;
  }
  if (end) *end = (char *)text;
}
