/* The types and macros that the other headers share. */
#ifndef __STDDEF_H
#define __STDDEF_H

typedef unsigned size_t;
typedef int ptrdiff_t;
typedef int wchar_t;
typedef long double max_align_t;

#define NULL ((void *)0) /* the pointer to nothing */
/* How many bytes into a struct its member starts. */
#define offsetof(type, member) ((size_t)&((type *)0)->member)

#endif
