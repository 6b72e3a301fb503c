/* The console. The Beta has no files: stdin, stdout and stderr are all the console. */
#ifndef __STDIO_H
#define __STDIO_H

#include <stdarg.h>
#include <stddef.h>

#define EOF (-1)   /* what stands for a character when there is none */
#define BUFSIZ 256 /* a handy size for a line's buffer */

typedef struct __File FILE;
extern FILE __console;

#define stdin (&__console)  /* the console's keyboard */
#define stdout (&__console) /* the console's screen */
#define stderr (&__console) /* the console's screen too */

/* Writes the format, with an argument in place of each %d %u %o %x %b %f %e %g %a %c %s or %p. */
int printf(const char *format, ...);
int sprintf(char *to, const char *format, ...);               /* printf() into a string */
int snprintf(char *to, size_t size, const char *format, ...); /* the same, within size bytes */
int fprintf(FILE *stream, const char *format, ...);           /* printf() */

int vprintf(const char *format, va_list list);                          /* printf() of a list */
int vsprintf(char *to, const char *format, va_list list);               /* sprintf() of a list */
int vsnprintf(char *to, size_t size, const char *format, va_list list); /* snprintf() of a list */
int vfprintf(FILE *stream, const char *format, va_list list);           /* printf() of a list */

int putchar(int c);                        /* writes one character */
int putc(int c, FILE *stream);             /* putchar() */
int fputc(int c, FILE *stream);            /* putchar() */
int puts(const char *text);                /* writes a string and a new line */
int fputs(const char *text, FILE *stream); /* writes a string */
int fflush(FILE *stream);                  /* does nothing, because nothing is buffered */
/* Writes count items of size bytes each. */
size_t fwrite(const void *items, size_t size, size_t count, FILE *stream);

int getchar(void);                             /* waits for a key, which is not echoed */
int getc(FILE *stream);                        /* getchar() */
int fgetc(FILE *stream);                       /* getchar() */
int ungetc(int c, FILE *stream);               /* makes c the next key */
char *fgets(char *to, int size, FILE *stream); /* reads a line, with its end if that fits */

/* Reads a value for each %d %i %u %o %x %f %c %s or %[set], and returns how many it stored. */
int scanf(const char *format, ...);
int sscanf(const char *from, const char *format, ...); /* scanf() from a string */
int fscanf(FILE *stream, const char *format, ...);     /* scanf() */

int vscanf(const char *format, va_list list);                    /* scanf() of a list */
int vsscanf(const char *from, const char *format, va_list list); /* sscanf() of a list */
int vfscanf(FILE *stream, const char *format, va_list list);     /* scanf() of a list */

#endif
