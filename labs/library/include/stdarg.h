/* Reading the arguments of a function declared with "...". */
#ifndef __STDARG_H
#define __STDARG_H

/* The caller pushes arguments last to first on a stack that grows upward, so each one lies below
   the one before it, in a whole number of words. */
typedef char *va_list;

/* Starts a list of the arguments after the last named parameter. */
#define va_start(list, last) __builtin_va_start(list, last)
/* The list's next argument. */
#define va_arg(list, type) __builtin_va_arg(list, type)
/* Another list, at the same place. */
#define va_copy(copy, list) __builtin_va_copy(copy, list)
/* Ends a list. */
#define va_end(list) __builtin_va_end(list)

#endif
