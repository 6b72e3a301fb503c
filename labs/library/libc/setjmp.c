// A jmp_buf holds the registers as they are when setjmp() returns. Register n is in word n.
#include <setjmp.h>

int setjmp(jmp_buf place) {
  asm("LD(BP, -12, R0)"); // place
  asm("ST(R1, 4, R0) ST(R2, 8, R0) ST(R3, 12, R0) ST(R4, 16, R0) ST(R5, 20, R0)");
  asm("ST(R6, 24, R0) ST(R7, 28, R0) ST(R8, 32, R0) ST(R9, 36, R0) ST(R10, 40, R0)");
  asm("ST(R11, 44, R0) ST(R12, 48, R0) ST(R13, 52, R0) ST(R14, 56, R0) ST(R15, 60, R0)");
  asm("ST(R16, 64, R0) ST(R17, 68, R0) ST(R18, 72, R0) ST(R19, 76, R0) ST(R20, 80, R0)");
  asm("ST(R21, 84, R0) ST(R22, 88, R0) ST(R23, 92, R0) ST(R24, 96, R0) ST(R25, 100, R0)");
  asm("ST(R26, 104, R0)");
  asm("LD(BP, -4, R1) ST(R1, 108, R0)");  // the caller's BP
  asm("LD(BP, -8, R1) ST(R1, 112, R0)");  // LP
  asm("SUBC(BP, 8, R1) ST(R1, 116, R0)"); // SP, before this function pushed those two
  return 0;
}

void longjmp(jmp_buf place, int value) {
  place[0] = value ? value : 1;
  asm("LD(BP, -12, R0)"); // place
  asm("LD(R0, 4, R1) LD(R0, 8, R2) LD(R0, 12, R3) LD(R0, 16, R4) LD(R0, 20, R5)");
  asm("LD(R0, 24, R6) LD(R0, 28, R7) LD(R0, 32, R8) LD(R0, 36, R9) LD(R0, 40, R10)");
  asm("LD(R0, 44, R11) LD(R0, 48, R12) LD(R0, 52, R13) LD(R0, 56, R14) LD(R0, 60, R15)");
  asm("LD(R0, 64, R16) LD(R0, 68, R17) LD(R0, 72, R18) LD(R0, 76, R19) LD(R0, 80, R20)");
  asm("LD(R0, 84, R21) LD(R0, 88, R22) LD(R0, 92, R23) LD(R0, 96, R24) LD(R0, 100, R25)");
  asm("LD(R0, 104, R26)");
  asm("LD(R0, 108, BP) LD(R0, 112, LP) LD(R0, 116, SP) LD(R0, 0, R0) JMP(LP)");
}
