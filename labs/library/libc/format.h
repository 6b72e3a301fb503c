// Formatted output: %[flags][width][.precision][length]conversion. It provides print(), and does
// not know where the characters go. The file that includes it has already defined:
//
//   struct Output, with a member `int count`
//   static void put(struct Output *out, int c), which adds 1 to the count
//
// The linker defines __PRINT_LONG_LONG and __PRINT_FLOATING for a program that passes such values
// to a function with "...". Other programs do not pay for those conversions.
#include <stdarg.h>
#include <stddef.h>

#ifdef __PRINT_LONG_LONG
typedef long long Signed;
typedef unsigned long long Unsigned;
#else
typedef int Signed;
typedef unsigned Unsigned;
#endif
#define WIDEST (8 * (int)sizeof(Signed))

enum Flag { LEFT = 1, ZEROS = 2, PLUS = 4, SPACE = 8, ALTERNATE = 16 };

struct Conversion {
  int flags;
  int width;
  int precision; // negative when there is none
  int bits;      // of the argument: 8 for hh, 16 for h, 64 for ll, or 32
  int letter;
};

static void repeat(struct Output *out, int c, int times) {
  while (times-- > 0) put(out, c);
}

static void putText(struct Output *out, struct Conversion *how, const char *text, int length) {
  if (!(how->flags & LEFT)) repeat(out, ' ', how->width - length);
  for (int i = 0; i < length; i++) put(out, text[i]);
  if (how->flags & LEFT) repeat(out, ' ', how->width - length);
}

// Writes the digits of n backwards from `end`, and returns where they start. 0 has none.
static char *toDigits(char *end, Unsigned n, int letter) {
  int shift = letter == 'b' ? 1 : letter == 'o' ? 3 : 4;
  int isDecimal = letter == 'd' || letter == 'i' || letter == 'u';
  while (n != 0) {
    // DIV is signed, so the number is halved first.
    Unsigned rest = isDecimal ? (Unsigned)((Signed)(n >> 1) / 5) : n >> shift;
    int digit = n - (isDecimal ? rest * 10 : rest << shift);
    *--end = digit + (digit < 10 ? '0' : letter == 'X' ? 'A' - 10 : 'a' - 10);
    n = rest;
  }
  return end;
}

static void putNumber(struct Output *out, struct Conversion *how, Unsigned n) {
  int flags = how->flags, letter = how->letter, unused = WIDEST - how->bits;
  int sign = 0, base = 0;
  if (letter == 'd' || letter == 'i') {
    Signed value = (Signed)(n << unused) >> unused;
    sign = value < 0 ? '-' : flags & PLUS ? '+' : flags & SPACE ? ' ' : 0;
    n = value < 0 ? 0u - value : (Unsigned)value;
  } else {
    n = n << unused >> unused;
    if (letter == 'p') base = 'x';
    else if (flags & ALTERNATE && n != 0 && letter != 'o' && letter != 'u') base = letter;
  }

  char buffer[WIDEST];
  char *end = buffer + sizeof buffer;
  char *digits = toDigits(end, n, letter);
  int zeros = (how->precision < 0 ? 1 : how->precision) - (end - digits);
  if (zeros <= 0) zeros = letter == 'o' && flags & ALTERNATE;
  int blanks = how->width - (sign != 0) - (base ? 2 : 0) - zeros - (end - digits);
  if ((flags & (ZEROS | LEFT)) == ZEROS && how->precision < 0 && blanks > 0) {
    zeros += blanks;
    blanks = 0;
  }

  if (!(flags & LEFT)) repeat(out, ' ', blanks);
  if (sign) put(out, sign);
  if (base) {
    put(out, '0');
    put(out, base);
  }
  repeat(out, '0', zeros);
  while (digits != end) put(out, *digits++);
  if (flags & LEFT) repeat(out, ' ', blanks);
}

#ifdef __PRINT_FLOATING
#include "format-floating.h"
#endif

// A width or a precision: digits, or a * that stands for the next argument.
static const char *readCount(const char *format, va_list *arguments, int *count) {
  if (*format == '*') {
    *count = va_arg(*arguments, int);
    return format + 1;
  }
  for (*count = 0; *format >= '0' && *format <= '9'; format++) *count = *count * 10 + *format - '0';
  return format;
}

// Reads what follows a %, and returns the place of its letter.
static const char *readConversion(const char *format, va_list *arguments, struct Conversion *how) {
  for (how->flags = 0;; format++) {
    int c = *format;
    int flag = c == '-' ? LEFT : c == '0' ? ZEROS : c == '+' ? PLUS : c == ' ' ? SPACE : 0;
    if (c == '#') flag = ALTERNATE;
    if (!flag) break;
    how->flags |= flag;
  }
  format = readCount(format, arguments, &how->width);
  if (how->width < 0) {
    how->flags |= LEFT;
    how->width = -how->width;
  }
  how->precision = -1;
  if (*format == '.') format = readCount(format + 1, arguments, &how->precision);
  for (how->bits = 32;; format++) {
    int c = how->letter = *format;
    if (c == 'h') how->bits = how->bits == 32 ? 16 : 8;
#ifdef __PRINT_LONG_LONG
    else if (c == 'j' || c == 'L' || (c == 'l' && format[-1] == 'l')) how->bits = 64;
#elif defined __PRINT_FLOATING
    else if (c == 'L') continue;
#endif
    else if (c != 'l' && c != 'z' && c != 't' && c != 'j') return format;
  }
}

static int print(struct Output *out, const char *format, va_list arguments) {
  for (int c; (c = *format) != 0; format++) {
    if (c != '%') {
      put(out, c);
      continue;
    }
    struct Conversion how;
    format = readConversion(format + 1, &arguments, &how);
    c = how.letter;
    if (c == 0) break;
    if (c == 's') {
      const char *text = va_arg(arguments, const char *);
      int length = 0;
      if (text == NULL) text = "(null)";
      while (length != how.precision && text[length]) length++;
      putText(out, &how, text, length);
    } else if (c == 'c') {
      char character = va_arg(arguments, int);
      putText(out, &how, &character, 1);
    } else if (c == 'd' || c == 'i' || c == 'u' || c == 'x' || c == 'X' || c == 'o' || c == 'b' ||
               c == 'p') {
#ifdef __PRINT_LONG_LONG
      if (how.bits == 64) putNumber(out, &how, va_arg(arguments, Unsigned));
      else
#endif
        putNumber(out, &how, va_arg(arguments, unsigned));
#ifdef __PRINT_FLOATING
    } else if (isFloatingLetter(c)) {
      putFloating(out, &how, va_arg(arguments, double));
#endif
    } else if (c == 'n') {
      *va_arg(arguments, int *) = out->count;
    } else {
      if (c != '%') put(out, '%'); // an unknown conversion is shown as it is
      put(out, c);
    }
  }
  return out->count;
}
