/* The printf() and scanf() conversions for the types of <stdint.h>. */
#ifndef __INTTYPES_H
#define __INTTYPES_H

#include <stdint.h>

typedef struct {
  intmax_t quot, rem;
} imaxdiv_t;

intmax_t imaxabs(intmax_t n);                                /* n without its sign */
imaxdiv_t imaxdiv(intmax_t n, intmax_t divisor);             /* quotient and remainder */
intmax_t strtoimax(const char *text, char **end, int base);  /* strtoll() */
uintmax_t strtoumax(const char *text, char **end, int base); /* strtoull() */

#define PRId8 "d"         /* %d for an int8_t */
#define PRId16 "d"        /* %d for an int16_t */
#define PRId32 "d"        /* %d for an int32_t */
#define PRId64 "lld"      /* %d for an int64_t */
#define PRIdLEAST64 "lld" /* %d for an int_least64_t */
#define PRIdFAST64 "lld"  /* %d for an int_fast64_t */
#define PRIdPTR "d"       /* %d for an intptr_t */
#define PRIdMAX "lld"     /* %d for an intmax_t */

#define PRIi8 "i"         /* %i for an int8_t */
#define PRIi16 "i"        /* %i for an int16_t */
#define PRIi32 "i"        /* %i for an int32_t */
#define PRIi64 "lli"      /* %i for an int64_t */
#define PRIiLEAST64 "lli" /* %i for an int_least64_t */
#define PRIiFAST64 "lli"  /* %i for an int_fast64_t */
#define PRIiPTR "i"       /* %i for an intptr_t */
#define PRIiMAX "lli"     /* %i for an intmax_t */

#define PRIu8 "u"         /* %u for a uint8_t */
#define PRIu16 "u"        /* %u for a uint16_t */
#define PRIu32 "u"        /* %u for a uint32_t */
#define PRIu64 "llu"      /* %u for a uint64_t */
#define PRIuLEAST64 "llu" /* %u for a uint_least64_t */
#define PRIuFAST64 "llu"  /* %u for a uint_fast64_t */
#define PRIuPTR "u"       /* %u for a uintptr_t */
#define PRIuMAX "llu"     /* %u for a uintmax_t */

#define PRIo8 "o"         /* %o for a uint8_t */
#define PRIo16 "o"        /* %o for a uint16_t */
#define PRIo32 "o"        /* %o for a uint32_t */
#define PRIo64 "llo"      /* %o for a uint64_t */
#define PRIoLEAST64 "llo" /* %o for a uint_least64_t */
#define PRIoFAST64 "llo"  /* %o for a uint_fast64_t */
#define PRIoPTR "o"       /* %o for a uintptr_t */
#define PRIoMAX "llo"     /* %o for a uintmax_t */

#define PRIx8 "x"         /* %x for a uint8_t */
#define PRIx16 "x"        /* %x for a uint16_t */
#define PRIx32 "x"        /* %x for a uint32_t */
#define PRIx64 "llx"      /* %x for a uint64_t */
#define PRIxLEAST64 "llx" /* %x for a uint_least64_t */
#define PRIxFAST64 "llx"  /* %x for a uint_fast64_t */
#define PRIxPTR "x"       /* %x for a uintptr_t */
#define PRIxMAX "llx"     /* %x for a uintmax_t */

#define PRIX8 "X"         /* %X for a uint8_t */
#define PRIX16 "X"        /* %X for a uint16_t */
#define PRIX32 "X"        /* %X for a uint32_t */
#define PRIX64 "llX"      /* %X for a uint64_t */
#define PRIXLEAST64 "llX" /* %X for a uint_least64_t */
#define PRIXFAST64 "llX"  /* %X for a uint_fast64_t */
#define PRIXPTR "X"       /* %X for a uintptr_t */
#define PRIXMAX "llX"     /* %X for a uintmax_t */

#define SCNd8 "hhd"       /* scanf()'s %d for an int8_t */
#define SCNd16 "hd"       /* scanf()'s %d for an int16_t */
#define SCNd32 "d"        /* scanf()'s %d for an int32_t */
#define SCNd64 "lld"      /* scanf()'s %d for an int64_t */
#define SCNdLEAST64 "lld" /* scanf()'s %d for an int_least64_t */
#define SCNdFAST64 "lld"  /* scanf()'s %d for an int_fast64_t */
#define SCNdPTR "d"       /* scanf()'s %d for an intptr_t */
#define SCNdMAX "lld"     /* scanf()'s %d for an intmax_t */

#define SCNi8 "hhi"       /* scanf()'s %i for an int8_t */
#define SCNi16 "hi"       /* scanf()'s %i for an int16_t */
#define SCNi32 "i"        /* scanf()'s %i for an int32_t */
#define SCNi64 "lli"      /* scanf()'s %i for an int64_t */
#define SCNiLEAST64 "lli" /* scanf()'s %i for an int_least64_t */
#define SCNiFAST64 "lli"  /* scanf()'s %i for an int_fast64_t */
#define SCNiPTR "i"       /* scanf()'s %i for an intptr_t */
#define SCNiMAX "lli"     /* scanf()'s %i for an intmax_t */

#define SCNu8 "hhu"       /* scanf()'s %u for a uint8_t */
#define SCNu16 "hu"       /* scanf()'s %u for a uint16_t */
#define SCNu32 "u"        /* scanf()'s %u for a uint32_t */
#define SCNu64 "llu"      /* scanf()'s %u for a uint64_t */
#define SCNuLEAST64 "llu" /* scanf()'s %u for a uint_least64_t */
#define SCNuFAST64 "llu"  /* scanf()'s %u for a uint_fast64_t */
#define SCNuPTR "u"       /* scanf()'s %u for a uintptr_t */
#define SCNuMAX "llu"     /* scanf()'s %u for a uintmax_t */

#define SCNo8 "hho"       /* scanf()'s %o for a uint8_t */
#define SCNo16 "ho"       /* scanf()'s %o for a uint16_t */
#define SCNo32 "o"        /* scanf()'s %o for a uint32_t */
#define SCNo64 "llo"      /* scanf()'s %o for a uint64_t */
#define SCNoLEAST64 "llo" /* scanf()'s %o for a uint_least64_t */
#define SCNoFAST64 "llo"  /* scanf()'s %o for a uint_fast64_t */
#define SCNoPTR "o"       /* scanf()'s %o for a uintptr_t */
#define SCNoMAX "llo"     /* scanf()'s %o for a uintmax_t */

#define SCNx8 "hhx"       /* scanf()'s %x for a uint8_t */
#define SCNx16 "hx"       /* scanf()'s %x for a uint16_t */
#define SCNx32 "x"        /* scanf()'s %x for a uint32_t */
#define SCNx64 "llx"      /* scanf()'s %x for a uint64_t */
#define SCNxLEAST64 "llx" /* scanf()'s %x for a uint_least64_t */
#define SCNxFAST64 "llx"  /* scanf()'s %x for a uint_fast64_t */
#define SCNxPTR "x"       /* scanf()'s %x for a uintptr_t */
#define SCNxMAX "llx"     /* scanf()'s %x for a uintmax_t */

#endif
