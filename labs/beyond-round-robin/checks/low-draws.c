// The student's lottery, in which every other random number is 0.
// The first ticket is where an off-by-one shows.
#include <timeslice.h>

static unsigned RandomCalls;

#define __random() (RandomCalls++ % 2 ? __random() : 0u)

#include "../lottery.c"
