/* Why a library function failed. */
#ifndef __ERRNO_H
#define __ERRNO_H

extern int errno; /* set by a function that fails, and never cleared */

#define EDOM 33   /* an argument is outside a function's domain */
#define ERANGE 34 /* a number that was read, or a result, does not fit */
#define EILSEQ 84 /* bytes that spell no character */

#endif
