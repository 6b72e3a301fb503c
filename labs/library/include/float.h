/* The floating types: IEEE 754's binary32 and binary64. A long double is the same as a double. */
#ifndef __FLOAT_H
#define __FLOAT_H

#define FLT_RADIX 2       /* the base of exponents */
#define FLT_ROUNDS 1      /* results are rounded to the nearest */
#define FLT_EVAL_METHOD 0 /* each operation is rounded to its own type */
#define DECIMAL_DIG 17    /* decimal digits that tell every floating value apart */

#define FLT_MANT_DIG 24         /* bits in the significand of a float */
#define FLT_DIG 6               /* decimal digits that a float always keeps */
#define FLT_DECIMAL_DIG 9       /* decimal digits that tell every float apart */
#define FLT_MIN_EXP (-125)      /* the least exponent of a normal float, as frexp() gives it */
#define FLT_MAX_EXP 128         /* the greatest exponent of a float, as frexp() gives it */
#define FLT_MIN_10_EXP (-37)    /* the least power of ten that is a normal float */
#define FLT_MAX_10_EXP 38       /* the greatest power of ten that a float holds */
#define FLT_EPSILON 0x1p-23f    /* from 1 to the next float */
#define FLT_MIN 0x1p-126f       /* the least normal float above 0 */
#define FLT_TRUE_MIN 0x1p-149f  /* the least float above 0 */
#define FLT_MAX 0x1.FFFFFEp127f /* the greatest finite float */

#define DBL_MANT_DIG 53                /* bits in the significand of a double */
#define DBL_DIG 15                     /* decimal digits that a double always keeps */
#define DBL_DECIMAL_DIG 17             /* decimal digits that tell every double apart */
#define DBL_MIN_EXP (-1021)            /* the least exponent of a normal double (frexp's) */
#define DBL_MAX_EXP 1024               /* the greatest exponent of a double (frexp's) */
#define DBL_MIN_10_EXP (-307)          /* the least power of ten that is a normal double */
#define DBL_MAX_10_EXP 308             /* the greatest power of ten that a double holds */
#define DBL_EPSILON 0x1p-52            /* from 1 to the next double */
#define DBL_MIN 0x1p-1022              /* the least normal double above 0 */
#define DBL_TRUE_MIN 0x1p-1074         /* the least double above 0 */
#define DBL_MAX 0x1.FFFFFFFFFFFFFp1023 /* the greatest finite double */

#define LDBL_MANT_DIG 53                 /* the same as DBL_MANT_DIG */
#define LDBL_DIG 15                      /* the same as DBL_DIG */
#define LDBL_DECIMAL_DIG 17              /* the same as DBL_DECIMAL_DIG */
#define LDBL_MIN_EXP (-1021)             /* the same as DBL_MIN_EXP */
#define LDBL_MAX_EXP 1024                /* the same as DBL_MAX_EXP */
#define LDBL_MIN_10_EXP (-307)           /* the same as DBL_MIN_10_EXP */
#define LDBL_MAX_10_EXP 308              /* the same as DBL_MAX_10_EXP */
#define LDBL_EPSILON 0x1p-52L            /* the same as DBL_EPSILON */
#define LDBL_MIN 0x1p-1022L              /* the same as DBL_MIN */
#define LDBL_TRUE_MIN 0x1p-1074L         /* the same as DBL_TRUE_MIN */
#define LDBL_MAX 0x1.FFFFFFFFFFFFFp1023L /* the same as DBL_MAX */

#endif
