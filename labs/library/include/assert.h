/* assert(condition) ends the program with a message unless the condition holds. Define NDEBUG
   before including this file to leave the checks out. */
#undef assert

#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
/* Ends the program with a message unless the condition holds. */
#define assert(condition) ((condition) ? (void)0 : __assert_failed(#condition, __FILE__, __LINE__))
#endif

#ifndef static_assert
#define static_assert _Static_assert /* the same while compiling, for a constant condition */
#endif

void __assert_failed(const char *condition, const char *file, int line);
