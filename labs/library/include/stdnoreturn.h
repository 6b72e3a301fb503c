/* Functions that never return. */
#ifndef __STDNORETURN_H
#define __STDNORETURN_H

#define noreturn _Noreturn /* before a function: it never returns */

#endif
