/* Integers of known widths. */
#ifndef __STDINT_H
#define __STDINT_H

typedef signed char int8_t, int_least8_t;
typedef short int16_t, int_least16_t;
typedef int int32_t, int_least32_t, int_fast8_t, int_fast16_t, int_fast32_t, intptr_t;
typedef long long int64_t, int_least64_t, int_fast64_t, intmax_t;
typedef unsigned char uint8_t, uint_least8_t;
typedef unsigned short uint16_t, uint_least16_t;
typedef unsigned uint32_t, uint_least32_t, uint_fast8_t, uint_fast16_t, uint_fast32_t, uintptr_t;
typedef unsigned long long uint64_t, uint_least64_t, uint_fast64_t, uintmax_t;

#define INT8_MIN (-128)             /* the least int8_t */
#define INT8_MAX 127                /* the greatest int8_t */
#define UINT8_MAX 255               /* the greatest uint8_t */
#define INT16_MIN (-32768)          /* the least int16_t */
#define INT16_MAX 32767             /* the greatest int16_t */
#define UINT16_MAX 65535            /* the greatest uint16_t */
#define INT32_MIN (-2147483647 - 1) /* the least int32_t */
#define INT32_MAX 2147483647        /* the greatest int32_t */
#define UINT32_MAX 4294967295U      /* the greatest uint32_t */

#define INT_LEAST8_MIN INT8_MIN     /* the least int_least8_t */
#define INT_LEAST8_MAX INT8_MAX     /* the greatest int_least8_t */
#define UINT_LEAST8_MAX UINT8_MAX   /* the greatest uint_least8_t */
#define INT_LEAST16_MIN INT16_MIN   /* the least int_least16_t */
#define INT_LEAST16_MAX INT16_MAX   /* the greatest int_least16_t */
#define UINT_LEAST16_MAX UINT16_MAX /* the greatest uint_least16_t */
#define INT_LEAST32_MIN INT32_MIN   /* the least int_least32_t */
#define INT_LEAST32_MAX INT32_MAX   /* the greatest int_least32_t */
#define UINT_LEAST32_MAX UINT32_MAX /* the greatest uint_least32_t */
#define INT_FAST8_MIN INT32_MIN     /* the least int_fast8_t */
#define INT_FAST8_MAX INT32_MAX     /* the greatest int_fast8_t */
#define UINT_FAST8_MAX UINT32_MAX   /* the greatest uint_fast8_t */
#define INT_FAST16_MIN INT32_MIN    /* the least int_fast16_t */
#define INT_FAST16_MAX INT32_MAX    /* the greatest int_fast16_t */
#define UINT_FAST16_MAX UINT32_MAX  /* the greatest uint_fast16_t */
#define INT_FAST32_MIN INT32_MIN    /* the least int_fast32_t */
#define INT_FAST32_MAX INT32_MAX    /* the greatest int_fast32_t */
#define UINT_FAST32_MAX UINT32_MAX  /* the greatest uint_fast32_t */

#define INT64_MIN (-9223372036854775807LL - 1) /* the least int64_t */
#define INT64_MAX 9223372036854775807LL        /* the greatest int64_t */
#define UINT64_MAX 18446744073709551615ULL     /* the greatest uint64_t */
#define INT_LEAST64_MIN INT64_MIN              /* the least int_least64_t */
#define INT_LEAST64_MAX INT64_MAX              /* the greatest int_least64_t */
#define UINT_LEAST64_MAX UINT64_MAX            /* the greatest uint_least64_t */
#define INT_FAST64_MIN INT64_MIN               /* the least int_fast64_t */
#define INT_FAST64_MAX INT64_MAX               /* the greatest int_fast64_t */
#define UINT_FAST64_MAX UINT64_MAX             /* the greatest uint_fast64_t */

#define INTPTR_MIN INT32_MIN   /* the least intptr_t */
#define INTPTR_MAX INT32_MAX   /* the greatest intptr_t */
#define UINTPTR_MAX UINT32_MAX /* the greatest uintptr_t */
#define INTMAX_MIN INT64_MIN   /* the least intmax_t */
#define INTMAX_MAX INT64_MAX   /* the greatest intmax_t */
#define UINTMAX_MAX UINT64_MAX /* the greatest uintmax_t */
#define PTRDIFF_MIN INT32_MIN  /* the least ptrdiff_t */
#define PTRDIFF_MAX INT32_MAX  /* the greatest ptrdiff_t */
#define SIZE_MAX UINT32_MAX    /* the greatest size_t */

#define INT8_C(n) n         /* a constant of type int8_t */
#define INT16_C(n) n        /* a constant of type int16_t */
#define INT32_C(n) n        /* a constant of type int32_t */
#define INT64_C(n) n##LL    /* a constant of type int64_t */
#define INTMAX_C(n) n##LL   /* a constant of type intmax_t */
#define UINT8_C(n) n        /* a constant of type uint8_t */
#define UINT16_C(n) n       /* a constant of type uint16_t */
#define UINT32_C(n) n##U    /* a constant of type uint32_t */
#define UINT64_C(n) n##ULL  /* a constant of type uint64_t */
#define UINTMAX_C(n) n##ULL /* a constant of type uintmax_t */

#endif
