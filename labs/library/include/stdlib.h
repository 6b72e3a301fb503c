/* Memory, numbers, sorting and the end of the program. */
#ifndef __STDLIB_H
#define __STDLIB_H

#include <stddef.h>

#define EXIT_SUCCESS 0 /* for exit(): all went well */
#define EXIT_FAILURE 1 /* for exit(): something failed */
#define RAND_MAX 32767 /* the largest result of rand() */

typedef struct {
  int quot, rem;
} div_t;
typedef struct {
  long quot, rem;
} ldiv_t;
typedef struct {
  long long quot, rem;
} lldiv_t;

void *malloc(size_t size);               /* a new block, or NULL when the heap is full */
void *calloc(size_t count, size_t size); /* a new array of zeros, or NULL */
void *realloc(void *block, size_t size); /* resizes, and perhaps moves, a block; or NULL */
void free(void *block);                  /* gives a block back */

void exit(int status); /* ends the process; in the kernel, halts with the status in R0 */
void abort(void);      /* exit(134) */

int abs(int n);                                               /* n without its sign */
long labs(long n);                                            /* n without its sign */
div_t div(int n, int divisor);                                /* quotient and remainder */
ldiv_t ldiv(long n, long divisor);                            /* quotient and remainder */
int atoi(const char *text);                                   /* reads a decimal number */
long atol(const char *text);                                  /* reads a decimal number */
long strtol(const char *text, char **end, int base);          /* reads a number; base 0 is as in C */
unsigned long strtoul(const char *text, char **end, int base); /* the same, unsigned */
int rand(void);                                               /* 0 to RAND_MAX, alike in every run */
void srand(unsigned seed);                                    /* restarts rand() */

long long llabs(long long n);                                        /* n without its sign */
lldiv_t lldiv(long long n, long long divisor);                       /* quotient and remainder */
long long atoll(const char *text);                                   /* reads a decimal number */
long long strtoll(const char *text, char **end, int base);           /* strtol() for 64 bits */
unsigned long long strtoull(const char *text, char **end, int base); /* the same, unsigned */

double atof(const char *text);                     /* reads a floating number */
double strtod(const char *text, char **end);       /* the same, and tells where it ends */
float strtof(const char *text, char **end);        /* strtod() for a float */
long double strtold(const char *text, char **end); /* strtod() */

/* Sorts an array. compare() returns a negative number when its first item belongs earlier. */
void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));
/* Finds an item equal to the key in a sorted array, or returns NULL. */
void *bsearch(const void *key, const void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

#endif
