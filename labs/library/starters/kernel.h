// What the kernel's C files share.
#include <timeslice.h>

// How many processes there are: one for each program in
// timeslice.json.
#define N PROGRAM_COUNT

#define SP 29
#define XP 30

// A machine state: R0 to R30. R[XP] is 4 past the instruction
// that the process will run next.
struct MState {
  unsigned R[31];
};

// A process control block: what the kernel keeps about one
// process. Later labs add to it.
struct PCB {
  struct MState state; // its registers, while it is not running
};

extern struct MState UserMState;
extern struct PCB ProcTable[N];
extern int Cur;
extern int TOD;

void Scheduler(void);
