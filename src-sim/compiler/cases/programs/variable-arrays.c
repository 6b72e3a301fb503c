#include <stdio.h>
#include <string.h>

static int width = 3;

static int trace(int n, int m, int a[n][m]);
static int trace(int, int, int[*][*]);

static int trace(int n, int m, int a[n][m]) {
  int sum = 0, size = sizeof *a;
  m = 0; // the type keeps the length that it was given
  for (int (*row)[size / 4] = a; row < a + n; row++) sum += (*row)[row - a];
  return sum + sizeof *a;
}

static int last(double rows[][width + 1]) {
  return rows[1][width];
}

static int depth(int n) {
  char name[n + 1];
  memset(name, 'x', n), name[n] = 0;
  return n == 0 ? 0 : depth(n - 1) + strlen(name);
}

static int second(int a, int b, int c) {
  return a * 100 + b * 10 + c;
}

int main(void) {
  int n = 3, m = 5, a[n][m];
  const int count = 4;
  long long wide[count];
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < m; j++) a[i][j] = 10 * i + j;
  }
  double grid[2][n + 1];
  grid[1][3] = 42.5;
  typedef short Row[n++];
  Row rows[2];
  printf("%zu %zu %zu %zu %zu %d\n", sizeof a, sizeof a[0], sizeof wide, sizeof rows, sizeof(char[n][m]), n);
  printf("%d %d %d %d\n", trace(3, m, a), last(grid), depth(10), ((int (*)[n])a)[1][2]);
  printf("%d\n", second(1, ({ int held[m]; held[4] = 2; held[4]; }), 3));

  // Each way out of a scope gives the room back, or this would need gigabytes.
  int rounds = 0;
  for (int i = 0; i < 30000; i++) {
    int big[20000 + i % 7];
    big[19999] = i;
    switch (i % 4) {
      case 0: continue;
      case 1: {
        char inner[n * 9000];
        inner[0] = 1;
        if (inner[0]) break;
      }
      case 2:
        while (1) {
          int other[n * 3000];
          other[0] = big[19999];
          if (other[0] & 1) goto done;
          break;
        }
    }
  done:
    rounds += big[19999] == i;
  }
again:;
  int repeated[m * 10000];
  repeated[0] = rounds++;
  if (repeated[0] < 30000) goto again;
  printf("%d %d\n", rounds, a[2][4]);
  return 0;
}
