// Arithmetic on long decimal numbers, as it is done on paper.
#include "decimal.h"

const int __powers_of_ten[4] = {1, 10, 100, 1000};

static void trim(struct Decimal *d) {
  while (d->count > 0 && d->groups[d->count - 1] == 0) d->count--;
}

static void prepend(struct Decimal *d, int group) {
  if (d->count == d->capacity) d->inexact |= d->groups[--d->count] != 0;
  for (int i = d->count++; i > 0; i--) d->groups[i] = d->groups[i - 1];
  d->groups[0] = group;
  d->point++;
}

void __decimal_set(struct Decimal *d, uint64_t n) {
  d->count = d->point = 0;
  for (uint64_t rest; n != 0; n = rest) {
    rest = n / GROUP;
    prepend(d, n - rest * GROUP);
  }
  trim(d);
}

// Multiplies the groups by `factor`, and adds `carry` to the last.
static void multiplyAndAdd(struct Decimal *d, int factor, int carry) {
  for (int *group = d->groups + d->count; group-- != d->groups;) {
    int product = *group * factor + carry;
    carry = product / GROUP;
    *group = product - carry * GROUP;
  }
  if (carry != 0) prepend(d, carry);
  trim(d);
}

void __decimal_multiply(struct Decimal *d, int factor) {
  multiplyAndAdd(d, factor, 0);
}

// Divides by 2^bits. The division goes on past the last group until nothing remains.
static void halve(struct Decimal *d, int bits) {
  int *groups = d->groups, count = d->count, written = 0, rest = 0;
  for (int i = 0; (i < count || rest != 0) && written < d->capacity; i++) {
    int n = rest * GROUP + (i < count ? groups[i] : 0), quotient = n >> bits;
    rest = n - (quotient << bits);
    if (written == 0 && quotient == 0) d->point--;
    else groups[written++] = quotient;
  }
  d->inexact |= rest != 0;
  d->count = written;
  trim(d);
}

void __decimal_scale(struct Decimal *d, int power) {
  for (int left = power; left > 0; left -= 13) __decimal_multiply(d, 1 << (left < 13 ? left : 13));
  for (int left = -power; left > 0; left -= 16) halve(d, left < 16 ? left : 16);
}

static int groupAt(const struct Decimal *d, int place) {
  return d->point - 1 - (place >> 2);
}

int __decimal_digit(const struct Decimal *d, int place) {
  int i = groupAt(d, place);
  return i < 0 || i >= d->count ? 0 : d->groups[i] / __powers_of_ten[place & 3] % 10;
}

int __decimal_first_place(const struct Decimal *d) {
  if (d->count == 0) return 0;
  int place = 4 * d->point - 1;
  while (__decimal_digit(d, place) == 0) place--;
  return place;
}

int __decimal_last_place(const struct Decimal *d) {
  if (d->count == 0) return 0;
  int place = 4 * (d->point - d->count);
  while (__decimal_digit(d, place) == 0) place++;
  return place;
}

// To the nearest, and from halfway to an even digit.
void __decimal_round(struct Decimal *d, int place) {
  int last = __decimal_last_place(d);
  if (last >= place) return;
  int next = __decimal_digit(d, place - 1);
  int up = next > 5 || (next == 5 && (last < place - 1 || __decimal_digit(d, place) % 2 == 1));

  int i = groupAt(d, place), unit = __powers_of_ten[place & 3];
  if (i < 0) d->count = 0, d->point = place >> 2;
  else {
    d->count = i + 1;
    d->groups[i] -= d->groups[i] % unit;
  }
  multiplyAndAdd(d, 1, up ? unit : 0);
}
