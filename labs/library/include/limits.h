/* The ranges of the integer types. A long is as wide as an int. */
#ifndef __LIMITS_H
#define __LIMITS_H

#define CHAR_BIT 8                  /* bits in a byte */
#define MB_LEN_MAX 4                /* the most bytes in a UTF-8 character */
#define SCHAR_MIN (-128)            /* the least signed char */
#define SCHAR_MAX 127               /* the greatest signed char */
#define UCHAR_MAX 255               /* the greatest unsigned char */
#define CHAR_MIN SCHAR_MIN          /* the least char */
#define CHAR_MAX SCHAR_MAX          /* the greatest char */
#define SHRT_MIN (-32768)           /* the least short */
#define SHRT_MAX 32767              /* the greatest short */
#define USHRT_MAX 65535             /* the greatest unsigned short */
#define INT_MIN (-2147483647 - 1)   /* the least int */
#define INT_MAX 2147483647          /* the greatest int */
#define UINT_MAX 4294967295U        /* the greatest unsigned */
#define LONG_MIN (-2147483647L - 1) /* the least long */
#define LONG_MAX 2147483647L        /* the greatest long */
#define ULONG_MAX 4294967295UL      /* the greatest unsigned long */

#define LLONG_MIN (-9223372036854775807LL - 1) /* the least long long */
#define LLONG_MAX 9223372036854775807LL        /* the greatest long long */
#define ULLONG_MAX 18446744073709551615ULL     /* the greatest unsigned long long */

#endif
