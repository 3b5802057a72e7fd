/* Presents a `search` function in SMART's form as an `mb_engine`. */
#include "driver.h"
#include <stdlib.h>
#include <string.h>

int search(unsigned char *x, int m, unsigned char *y, int n);

const int mb_counts_only = 1;

/* SMART's files size their arrays for patterns shorter than its XSIZE. */
enum { LONGEST = 4199 };

/* The time of one call in each phase. Whatever no macro encloses is UNMARKED. */
enum phase { UNMARKED, BUILDING, SEARCHING };
static enum phase phase;
static int64_t spent[3], since;
static int has_searching;

void mb_enter_phase(int next) {
  int64_t now = mb_now();
  spent[phase] += now - since;
  since = now;
  phase = next;
  has_searching |= next == SEARCHING;
}

static void *build(const mb_string *pattern, size_t count) {
  return pattern->length > LONGEST ? mb_unsupported("SMART's form takes patterns of under 4,200 bytes") : (void *)pattern;
}

static void scan(void *tables, mb_string text, mb_report report) {
  static _Alignas(64) unsigned char padded[MB_PADDING + 3 * LONGEST + MB_PADDING];
  const mb_string *pattern = tables;
  size_t m = pattern->length;
  /* SMART never asks this, and the padding past the text is sized for patterns that fit. */
  if (m > text.length) return;
  since = mb_now();
  phase = UNMARKED;
  spent[UNMARKED] = spent[BUILDING] = spent[SEARCHING] = has_searching = 0;
  /* Each call finds the pattern as it was, and none of the last call's sentinels. */
  memset(padded + MB_PADDING + m, 0, 2 * m + 64);
  memcpy(padded + MB_PADDING, pattern->bytes, m);
  mb_clear_past_text(2 * m + 64);
  int count = search(padded + MB_PADDING, m, mb_text, text.length);
  mb_enter_phase(UNMARKED);
  mb_totals.build_ns += spent[BUILDING] + (has_searching ? spent[UNMARKED] : 0);
  if (count < 0) mb_unsupported("its search returned a negative count");
  else mb_totals.count += count;
}

const struct mb_engine mb_engine = {.unit = MB_BYTE, .takes = MB_ONE, .build = build, .scan = scan};
