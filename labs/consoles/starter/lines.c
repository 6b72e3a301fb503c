// The challenge: line editing. In the challenge's checks this
// file takes the place of console.c. It includes all of that,
// with two functions renamed, so that it can have its own.
#include <kernel.h>

#define Keyboard_Handler Basic_Keyboard_Handler
#define GetChar Basic_GetChar
#include "console.c"
#undef Keyboard_Handler
#undef GetChar

#define LINE_KEYS 16
#define CTRL_D 4
#define BACKSPACE 8
#define CTRL_U 21

void Keyboard_Handler(void) {
  Basic_Keyboard_Handler();
}

void GetChar(void) {
  Basic_GetChar();
}
