// Formatted input: %[*][width][length]conversion. It provides scan(), and does not know where the
// characters come from. The file that includes it has already defined:
//
//   Source, the type of scan()'s first argument
//   struct Input, with the members `Source source`, `int count` and `int width`
//   static int peek(struct Input *in), which gives EOF at the end, or when the width is 0
//   static int take(struct Input *in), which adds 1 to the count and takes 1 from the width
//
// The linker defines __SCAN_LONG_LONG and __SCAN_FLOATING for a program that may read such values.
// Other programs do not pay for those conversions.
#include <ctype.h>
#include <limits.h>
#include <stdio.h>

#ifdef __SCAN_LONG_LONG
typedef unsigned long long Unsigned;
#else
typedef unsigned Unsigned;
#endif

static void skipSpace(struct Input *in) {
  while (isspace(peek(in))) take(in);
}

// Returns 0 when there is no number.
static int scanNumber(struct Input *in, int letter, Unsigned *n) {
  int base = letter == 'o' ? 8 : letter == 'x' || letter == 'X' || letter == 'p' ? 16 : 10;
  int negative = peek(in) == '-', digits = 0;
  if (negative || peek(in) == '+') take(in);
  if ((letter == 'i' || base == 16) && peek(in) == '0') {
    take(in);
    digits++;
    if (letter == 'i') base = 8;
    if (tolower(peek(in)) == 'x') {
      take(in);
      base = 16;
    }
  }
  for (*n = 0; isxdigit(peek(in)); digits++) {
    int digit = isdigit(peek(in)) ? peek(in) - '0' : tolower(peek(in)) - 'a' + 10;
    if (digit >= base) break;
    *n = *n * base + digit;
    take(in);
  }
  if (negative) *n = -*n;
  return digits;
}

// `set` points just past the [ of a conversion such as %[^a-z]. Returns the place of its ].
static const char *endOfSet(const char *set) {
  if (*set == '^') set++;
  if (*set == ']') set++;
  while (*set && *set != ']') set++;
  return set;
}

static int isInSet(int c, const char *set) {
  const char *end = endOfSet(set);
  int inverted = *set == '^';
  for (set += inverted; set < end; set++) {
    int low = *set & 0xFF;
    if (set[1] == '-' && set + 2 < end) set += 2;
    if (c >= low && c <= (*set & 0xFF)) return !inverted;
  }
  return inverted;
}

// `format` points at the c, s or [. Returns 0 when no character matches.
static int scanText(struct Input *in, const char *format, char *to) {
  int length = 0;
  for (int c; (c = peek(in)) != EOF; length++) {
    if (*format == 's' ? isspace(c) : *format == '[' && !isInSet(c, format + 1)) break;
    take(in);
    if (to) to[length] = c;
  }
  if (to && length > 0 && *format != 'c') to[length] = 0;
  return length;
}

// `halvings` says how much narrower than an int the variable is: 1 for a short, -1 for a long long.
static void store(void *to, int halvings, Unsigned n) {
  if (to == NULL) return;
#ifdef __SCAN_LONG_LONG
  if (halvings < 0) *(Unsigned *)to = n;
  else
#endif
  if (halvings == 0) *(unsigned *)to = n;
  else if (halvings == 1) *(short *)to = n;
  else *(char *)to = n;
}

#ifdef __SCAN_FLOATING
#include "real.h"

// Returns 0 when there is no number.
static int scanFloating(struct Input *in, void *to, int isDouble) {
  struct Characters characters = {(int (*)(void *))peek, (int (*)(void *))take, in};
  Real x = __read_real(&characters);
  if (to == NULL || characters.accepted == 0) return characters.accepted;
  if (isDouble) *(double *)to = __pack(x);
  else *(float *)to = __pack_float(x);
  return 1;
}
#endif

static int scan(Source from, const char *format, va_list arguments) {
  struct Input in = {.source = from};
  int stored = 0;
  for (; *format; format++) {
    in.width = INT_MAX;
    if (isspace(*format)) {
      skipSpace(&in);
      continue;
    }
    if (*format != '%' || format[1] == '%') {
      if (*format == '%') skipSpace(&in), format++;
      if (peek(&in) != (*format & 0xFF)) break;
      take(&in);
      continue;
    }

    int discard = *++format == '*', width = 0, halvings = 0;
    for (format += discard; isdigit(*format); format++) width = width * 10 + *format - '0';
#if defined __SCAN_LONG_LONG || defined __SCAN_FLOATING
    int isLong = *format == 'l' || *format == 'L';
    if (*format == 'j' || *format == 'L' || (isLong && format[1] == 'l')) halvings = -1, format++;
#endif
    for (; *format == 'h' || *format == 'l' || *format == 'z'; format++) halvings += *format == 'h';
    int letter = *format;
    if (letter == 0 || (letter == '[' && *endOfSet(format + 1) == 0)) return stored;
    void *to = discard ? NULL : va_arg(arguments, void *);
    if (letter == 'n') {
      store(to, halvings, in.count);
      continue;
    }

    if (letter != 'c' && letter != '[') skipSpace(&in);
    if (peek(&in) == EOF) break;
    in.width = width ? width : letter == 'c' ? 1 : INT_MAX;
    if (letter == 'c' || letter == 's' || letter == '[') {
      if (!scanText(&in, format, to)) return stored;
      if (letter == '[') format = endOfSet(format + 1);
#ifdef __SCAN_FLOATING
    } else if (tolower(letter) == 'a' || (tolower(letter) >= 'e' && tolower(letter) <= 'g')) {
      if (!scanFloating(&in, to, isLong)) return stored;
#endif
    } else {
      Unsigned n;
      if (!scanNumber(&in, letter, &n)) return stored;
      store(to, halvings, n);
    }
    stored += !discard;
  }
  return *format && stored == 0 && peek(&in) == EOF ? EOF : stored;
}
