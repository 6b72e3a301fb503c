// The challenge: an alarm service. In the challenge's checks
// this file takes the place of kernel.c. It includes all of
// that, with the two handlers renamed, so that it can put its
// own in front of them.
#define Clock_Handler Basic_Clock_Handler
#define Trap_Handler Basic_Trap_Handler
#include "kernel.c"
#undef Clock_Handler
#undef Trap_Handler

#define SVC_ALARM 20
#define SVC_ALARM_RETURN 21

#define SVC(number) (OPCODE_SVC << 26 | (number))

static int Period; // 0 when no alarm is set
static int TicksLeft;
static unsigned Handler;
static int InHandler;
static struct MState Interrupted; // while InHandler

static void SetAlarm(int period, unsigned handler) {
  // The stub's JMP would keep bit 31, and with it kernel mode.
  if (period < 0 || handler >> 31) {
    Reply(-1);
    return;
  }
  Period = TicksLeft = period;
  Handler = handler;
  Reply(0);
}

static void ReturnFromAlarm(void) {
  if (!InHandler) {
    Reply(-1);
    return;
  }
  UserMState = Interrupted; // no Reply: R0 and XP are not ours
  InHandler = 0;
  TicksLeft = Period;
}

void Clock_Handler(void) {
  Basic_Clock_Handler();
  if (Period == 0 || InHandler || --TicksLeft > 0)
    return;
  Interrupted = UserMState;
  InHandler = 1;
  UserMState.R[XP] = Handler + 4;
}

void Trap_Handler(void) {
  unsigned instruction = *(unsigned *)(UserMState.R[XP] - 4);
  if (instruction == SVC(SVC_ALARM))
    SetAlarm(UserMState.R[0], UserMState.R[1]);
  else if (instruction == SVC(SVC_ALARM_RETURN))
    ReturnFromAlarm();
  else
    Basic_Trap_Handler();
}
