// The scanf() family, which gives scan.h characters from the console or from a string.
#include <stdio.h>

// What is left of a string, or NULL for the console.
typedef const char *Source;

struct Input {
  Source source;
  int count; // how many have been taken
  int width; // how many more the current conversion may take
};

static int peek(struct Input *in) {
  if (in->width == 0) return EOF;
  if (in->source == NULL) return ungetc(getchar(), stdin);
  return *in->source ? *in->source & 0xFF : EOF;
}

static int take(struct Input *in) {
  in->count++;
  in->width--;
  return in->source == NULL ? getchar() : *in->source++ & 0xFF;
}

#include "scan.h"

int scanf(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return scan(NULL, format, arguments);
}

int fscanf(FILE *stream, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return scan(NULL, format, arguments);
}

int sscanf(const char *from, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  return scan(from, format, arguments);
}

int vscanf(const char *format, va_list arguments) {
  return scan(NULL, format, arguments);
}

int vfscanf(FILE *stream, const char *format, va_list arguments) {
  return scan(NULL, format, arguments);
}

int vsscanf(const char *from, const char *format, va_list arguments) {
  return scan(from, format, arguments);
}
