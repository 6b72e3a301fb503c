// The part of format.h for %f, %e, %g and %a. The digits are exact, and correctly rounded.
#include "decimal.h"
#include "real.h"

#define LOWER(letter) ((letter) | 0x20)

// A number in the form that a conversion asks for. A digit's place is its power of the base.
struct Figure {
  struct Decimal *decimal; // has the digits; or else
  uint64_t hexadecimal;    // has them, with place 0 in its top four bits
  int first, units, last;  // the places of the first digit, the one before the point, and the last
  char *ending;            // the exponent, or all of "inf"
  int endingLength;
};

static int isFloatingLetter(int c) {
  return LOWER(c) == 'a' || (LOWER(c) >= 'e' && LOWER(c) <= 'g');
}

// Writes such as "e+05" backwards from figure->ending.
static void setExponent(struct Figure *figure, int letter, int exponent, int leastDigits) {
  char *end = figure->ending;
  char *text = toDigits(end, exponent < 0 ? -exponent : exponent, 'd');
  while (end - text < leastDigits) *--text = '0';
  *--text = exponent < 0 ? '-' : '+';
  *--text = letter;
  figure->ending = text;
  figure->endingLength = end - text;
}

static void layOutDecimal(struct Figure *figure, struct Conversion *how) {
  struct Decimal *d = figure->decimal;
  int style = LOWER(how->letter), precision = how->precision < 0 ? 6 : how->precision;
  if (style == 'g' && precision > 0) precision--; // it counts the first digit too
  __decimal_round(d, (style == 'f' ? 0 : __decimal_first_place(d)) - precision);

  int first = __decimal_first_place(d);
  int isPlain = style == 'f' || (style == 'g' && first >= -4 && first <= precision);
  figure->units = isPlain ? 0 : first;
  figure->first = first > figure->units ? first : figure->units;
  figure->last = (style == 'f' ? 0 : first) - precision;
  if (style == 'g' && !(how->flags & ALTERNATE)) {
    int last = __decimal_last_place(d);
    figure->last = last < figure->units ? last : figure->units;
  }
  if (!isPlain) setExponent(figure, 'e', first, 2);
}

static void layOutHexadecimal(struct Figure *figure, struct Conversion *how, Real x) {
  int exponent = x.exponent == ZERO ? 0 : x.exponent < -1022 ? -1022 : x.exponent;
  uint64_t digits = x.exponent == ZERO ? 0 : x.significand >> (3 + exponent - x.exponent);
  int precision = how->precision;
  if (precision < 0) {
    for (precision = 0; digits << (4 + 4 * precision) != 0;) precision++;
  } else if (precision < 13) {
    int dropped = 60 - 4 * precision;
    digits += (1ull << (dropped - 1)) - 1 + (digits >> dropped & 1);
  }
  figure->hexadecimal = digits;
  figure->last = -precision;
  setExponent(figure, 'p', exponent, 1);
}

static int digitAt(struct Figure *figure, int place) {
  if (figure->decimal) return '0' + __decimal_digit(figure->decimal, place);
  return place < -13 ? '0' : "0123456789abcdef"[figure->hexadecimal >> (60 + 4 * place) & 15];
}

// Letters take the case of the conversion's own.
static void putInCase(struct Output *out, struct Conversion *how, int c) {
  put(out, c >= 'a' && how->letter < 'a' ? c - 'a' + 'A' : c);
}

static void putFigure(struct Output *out, struct Conversion *how, int sign, struct Figure *figure) {
  int flags = how->flags, digits = figure->first - figure->last + 1;
  int hasPrefix = digits > 0 && !figure->decimal;
  int hasPoint = digits > 0 && (figure->last < figure->units || flags & ALTERNATE);
  int padding = how->width - (sign != 0) - 2 * hasPrefix - digits - hasPoint - figure->endingLength;
  int padsWithZeros = digits > 0 && (flags & (ZEROS | LEFT)) == ZEROS;

  if (!(flags & LEFT) && !padsWithZeros) repeat(out, ' ', padding);
  if (sign) put(out, sign);
  if (hasPrefix) {
    put(out, '0');
    putInCase(out, how, 'x');
  }
  if (padsWithZeros) repeat(out, '0', padding);
  for (int place = figure->first; place >= figure->last; place--) {
    putInCase(out, how, digitAt(figure, place));
    if (place == figure->units && hasPoint) put(out, '.');
  }
  for (int i = 0; i < figure->endingLength; i++) putInCase(out, how, figure->ending[i]);
  if (flags & LEFT) repeat(out, ' ', padding);
}

static void putFloating(struct Output *out, struct Conversion *how, double value) {
  Real x = __unpack(value);
  int sign = x.negative ? '-' : how->flags & PLUS ? '+' : how->flags & SPACE ? ' ' : 0;
  char exponent[8];
  struct Figure figure = {.ending = exponent + sizeof exponent};

  // The value is n * 2^power. Each doubling or halving of n adds less than a fifth of a group.
  uint64_t n = x.significand;
  int power = IS_ORDINARY(x) ? x.exponent - 63 : 0;
  while (n != 0 && (n & 0xFF) == 0) n >>= 8, power += 8;
  int groups[8 + (power < 0 ? -power : power) / 5];
  struct Decimal decimal = {groups, sizeof groups / sizeof *groups};

  if (x.exponent >= INFINITE) {
    figure.ending = x.exponent == INFINITE ? "inf" : "nan";
    figure.endingLength = 3;
    figure.last = 1; // no digits
  } else if (LOWER(how->letter) == 'a') layOutHexadecimal(&figure, how, x);
  else {
    figure.decimal = &decimal;
    __decimal_set(&decimal, n);
    __decimal_scale(&decimal, power);
    layOutDecimal(&figure, how);
  }
  putFigure(out, how, sign, &figure);
}
