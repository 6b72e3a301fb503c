// Decimal numbers of any length, between text and binary floating point. Every double has an
// exact decimal form, of up to 767 digits, so printf() and strtod() can both round correctly.
#ifndef __DECIMAL_H
#define __DECIMAL_H

#include <stdint.h>

#define GROUP 10000 // four digits share an int

struct Decimal {
  int *groups;  // the most significant first; neither the first nor the last is 0
  int capacity; // of groups
  int count;    // in use; none for 0
  int point;    // how many groups come before the decimal point; may be negative or past count
  int inexact;  // digits other than 0 were dropped for want of room
};

extern const int __powers_of_ten[4];

void __decimal_set(struct Decimal *d, uint64_t n);
void __decimal_multiply(struct Decimal *d, int factor); // by at most GROUP
void __decimal_scale(struct Decimal *d, int power);     // multiplies by 2^power

// A digit's place is its power of ten: 0 for the units, -1 for the tenths.
int __decimal_digit(const struct Decimal *d, int place);
int __decimal_first_place(const struct Decimal *d); // of the first digit that is not 0
int __decimal_last_place(const struct Decimal *d);  // of the last one
void __decimal_round(struct Decimal *d, int place); // so that no later digit remains

#endif
