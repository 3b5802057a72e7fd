/* The C twin of engines/single/kmp.ts, in SMART's form: Singh's Algorithms II and III. */
#include "include/define.h"
#include "include/main.h"

int search(unsigned char *x, int m, unsigned char *y, int n) {
  int F[XSIZE], count = 0;

  BEGIN_PREPROCESSING
  F[0] = 0;
  for (int i = 1, j = 0; i < m; i++) {
    while (j > 0 && x[i] != x[j]) j = F[j - 1];
    if (x[i] == x[j]) j++;
    F[i] = j;
  }
  END_PREPROCESSING

  BEGIN_SEARCHING
  for (int i = 0, j = 0; i < n;) {
    if (y[i] == x[j]) {
      i++;
      if (++j == m) {
        OUTPUT(i - m);
        j = F[m - 1];
      }
    } else if (j > 0) {
      j = F[j - 1];
    } else {
      i++;
    }
  }
  END_SEARCHING
  return count;
}
