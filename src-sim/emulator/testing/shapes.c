// One of each kind of thing that the debugger must show or step through.
#include <stdio.h>

enum Colour { RED, GREEN = 5 };

struct Node {
  int value;
  struct Node *next;
};

struct Shape {
  char name[8];
  enum Colour colour;
  short corners[2][2];
  unsigned filled : 1;
  int depth : 4;
  union {
    unsigned whole;
    unsigned char bytes[4];
  };
};

struct Node last = {2, NULL}, first = {1, &last};
struct Shape square = {"square", GREEN, {{1, -2}, {3, 4}}, 1, -3, {0x01020304}};
int many[250];

int factorial(int n) {
  if (n <= 1)
    return 1;
  int below = factorial(n - 1);
  return n * below;
}

int twice(int (*function)(int), int argument) {
  return function(function(argument));
}

int main(void) {
  int total = 7;
  int small[3] = {10, 20, 30};
  {
    int total = -1;
    small[1] = total;
  }
  total += factorial(4);
  total += twice(factorial, 2);
  printf("%d\n", total);
  for (int i = 0; i < 100000; i++) many[i % 250] += i;
  square.corners[1][1] = 9;
  return total + small[1];
}
