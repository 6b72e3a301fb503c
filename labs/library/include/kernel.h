// What the parts of the timesharing kernel know about each
// other.
//
// The kernel runs only when an interrupt or a trap has stopped
// a process, and it runs with interrupts off. So one handler
// always finishes before the next begins, and nothing here
// needs a lock. The price is that a handler must never wait:
// see Block().
#ifndef KERNEL_H
#define KERNEL_H

#include <timeslice.h>

#define N PROGRAM_COUNT // one process for each program in timeslice.json
#define IDLE N          // and one more, which runs when no other can

#define SP 29 // the stack pointer
#define XP 30 // the exception pointer

// The registers of a process that has been stopped. R31 is
// always 0 and needs no saving. R[XP] is always 4 past the
// instruction that the process will run next.
struct MState {
  unsigned R[31];
};

// Only a READY process may have the CPU. The one that has it
// now is ProcTable[Cur].
enum Status {
  READY,
  SLEEPING,              // until ticksToSleep runs out
  WAITING_FOR_KEY,       // until a key is typed on its console
  WAITING_FOR_SEMAPHORE, // until another process signals it
  SUSPENDED,             // by Ctrl+C, until another key is typed
  EXITED,
  FAULTED
};

// A process control block: all that the kernel keeps about one
// process.
struct PCB {
  struct MState state; // out of date for Cur: see StateOf()
  enum Status status;
  unsigned *pageMap; // where each of its pages lies in physical memory
  int pageCount;     // how many entries pageMap has
  int console;       // its screen and keyboard
  int priority;      // from timeslice.json, for schedulers that care
  int ticksToSleep;
  int semaphore;   // the one that it waits for
  unsigned ticket; // its place in the queue for that semaphore
};

#define CORE_STACK_WORDS 1024 // the most stack in a core dump

// A copy of a process, taken when Ctrl+C or a fault stopped it.
struct CoreDump {
  int count; // how many have been taken; only the latest is kept
  int tod;   // when
  struct MState state;
  unsigned stackAddress; // the virtual address of stack[0]
  int stackWords;        // how much of stack[] is in use
  unsigned stack[CORE_STACK_WORDS];
};

// kernel.c
extern struct MState UserMState; // the interrupted registers
extern struct PCB ProcTable[N + 1]; // a PCB for each process
extern int Cur; // the index of the running process
extern int TOD; // ticks since boot
void Clock_Handler(void); // called at every tick
void Scheduler(void); // gives the CPU to the next process

// process.c
void Boot(void); // called once, at power-on
struct MState *StateOf(int p); // where p's registers are now
void Block(enum Status reason); // makes Cur wait, and runs another
int HasEnded(int p); // whether p has exited or faulted
void EndProcess(enum Status how); // ends Cur for good
// Ends Cur, saying what it did wrong.
void StopProcess(const char *format, unsigned detail);
void Panic(const char *reason); // for the kernel's own mistakes

// memory.c
void BuildPageMap(int p); // makes p's page map, at boot
void LoadPageMap(int p); // makes the MMU use p's map
unsigned *UserWord(int p, unsigned address); // a word of p's memory, or 0

// traps.c
void Trap_Handler(void); // called for SVC or an illegal instruction
void Reply(int p, int result); // finishes p's service request

// faults.c
void Fault_Handler(void); // called when a process faults

// sleep.c
void Sleep(int ticks); // the service behind sleep()
void WakeSleepers(void); // called at every tick

// console.c
void Keyboard_Handler(void); // called once for each key
void GetChar(void); // the service behind getchar()
void PutChar(int c); // the service behind putchar()
void SelectConsole(int console); // for RDCHAR and WRCHAR

// semaphores.c
void SemWait(int s); // the service behind sem_wait()
void SemSignal(int s); // the service behind sem_signal()

// suspend.c
int MagicKey(int console, int key); // 1 if it took the key

// core.c
extern struct CoreDump CoreDumps[N]; // the latest of each
void DumpCore(int p); // copies p's registers and stack

#endif
