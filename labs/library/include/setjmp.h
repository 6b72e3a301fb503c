/* Jumps out of any number of calls at once. */
#ifndef __SETJMP_H
#define __SETJMP_H

typedef int jmp_buf[30]; /* R0 to R29, as the caller of setjmp() needs them back */

/* Notes the place and returns 0. After a longjmp(), a local variable that has changed since then
   keeps its new value only if it is volatile. */
int setjmp(jmp_buf place);
/* Makes that setjmp() return again, with the value, or with 1 for 0. Its caller must still be running. */
_Noreturn void longjmp(jmp_buf place, int value);

#endif
