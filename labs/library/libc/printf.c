// The printf() family, which sends what format.h makes to the console or to a string.
#include <limits.h>
#include <stdio.h>

// Where the characters go: into a string, or to the console.
struct Output {
  int toConsole;
  char *next;
  int room;  // for how many more in the string
  int count; // how many there have been, whether or not they had room
};

static void put(struct Output *out, int c) {
  out->count++;
  if (out->toConsole) putchar(c);
  else if (out->room > 0) {
    out->room--;
    *out->next++ = c;
  }
}

#include "format.h"

int vprintf(const char *format, va_list arguments) {
  struct Output out = {.toConsole = 1};
  return print(&out, format, arguments);
}

int vfprintf(FILE *stream, const char *format, va_list arguments) {
  return vprintf(format, arguments);
}

int vsnprintf(char *to, size_t size, const char *format, va_list arguments) {
  struct Output out = {.next = to, .room = size > INT_MAX ? INT_MAX : (int)size - 1};
  int count = print(&out, format, arguments);
  if (size != 0) *out.next = 0;
  return count;
}

int vsprintf(char *to, const char *format, va_list arguments) {
  return vsnprintf(to, INT_MAX, format, arguments);
}

int printf(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return vprintf(format, arguments);
}

int fprintf(FILE *stream, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return vprintf(format, arguments);
}

int sprintf(char *to, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return vsnprintf(to, INT_MAX, format, arguments);
}

int snprintf(char *to, size_t size, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return vsnprintf(to, size, format, arguments);
}
