/* The C twin of engines/single/bm.ts, in SMART's form: Boyer and Moore's two shifts. */
#include "include/define.h"
#include "include/main.h"

/* By the number of bytes matched. Entry m is the period. */
static void fill_good_suffix(const unsigned char *x, int m, int *shifts) {
  /* On how many bytes, from its end, the pattern agrees with itself shifted right by u. */
  int agreement[XSIZE];
  agreement[m] = 0;
  for (int u = 1, best = 0, reach = 0; u < m; u++) {
    int length = u < reach ? MIN(reach - u, agreement[u - best]) : 0;
    while (u + length < m && x[m - 1 - length] == x[m - 1 - u - length]) length++;
    agreement[u] = length;
    if (u + length > reach) {
      best = u;
      reach = u + length;
    }
  }
  for (int matched = 0, period = m; matched <= m; matched++) {
    if (matched < m && agreement[m - matched] == matched) period = m - matched;
    shifts[matched] = period;
  }
  for (int u = 1; u < m; u++) shifts[agreement[u]] = MIN(shifts[agreement[u]], u);
}

int search(unsigned char *x, int m, unsigned char *y, int n) {
  int bad_byte[SIGMA], good_suffix[XSIZE], last = m - 1, count = 0;

  BEGIN_PREPROCESSING
  for (int c = 0; c < SIGMA; c++) bad_byte[c] = m;
  for (int j = 0; j < last; j++) bad_byte[x[j]] = last - j;
  fill_good_suffix(x, m, good_suffix);
  END_PREPROCESSING

  BEGIN_SEARCHING
  for (long end = last; end < n;) {
    unsigned char c = y[end];
    if (c != x[last]) {
      end += bad_byte[c];
      continue;
    }
    int matched = 1;
    while (matched < m && (c = y[end - matched]) == x[last - matched]) matched++;
    if (matched == m) OUTPUT(end - last);
    end += matched == m ? good_suffix[m] : MAX(good_suffix[matched], bad_byte[c] - matched);
  }
  END_SEARCHING
  return count;
}
