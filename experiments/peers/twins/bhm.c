/* The C twin of engines/bits/bhm.ts, in the fuller form: Faro and Lecroq's BINARY-HASH-MATCHING. */
#include "bit-model.h"

struct tables {
  struct model model;
  uint32_t Hs[256], after_check;
};

static void *build(const mb_string *pattern, size_t count) {
  size_t m = pattern->length;
  if (m < 8) return mb_unsupported("bhm needs patterns of at least 8 bits");
  struct tables *tables = allocate(1, sizeof *tables);
  tables->model = build_model(*pattern);
  for (size_t B = 0; B < 256; B++) tables->Hs[B] = m;
  /* `block` holds the last bits of the pattern's first `length`, which a shift of m − length brings to the end. */
  for (size_t length = 1, block = 0; length <= m; length++) {
    block = (block << 1 | bit_at(*pattern, length - 1)) & 0xff;
    if (length == m) tables->after_check = tables->Hs[block];
    for (size_t B = block; B < 256; B += (size_t)1 << (length < 8 ? length : 8)) tables->Hs[B] = m - length;
  }
  return tables;
}

static void scan(void *context, mb_string text, mb_report report) {
  const struct tables *tables = context;
  const uint8_t *T = text.bytes;
  size_t reach = tables->model.m - 1;
  /* A block is cut from two bytes, and the first window of an 8-bit pattern has only one. */
  if (reach < 8 && text.length >= 8 && row_matches(&tables->model, T, 0)) report(0, 0);
  for (size_t end = reach < 8 ? 8 : reach; end < text.length;) {
    size_t shift = tables->Hs[(T[end / 8 - 1] << 8 | T[end / 8]) >> (7 - end % 8) & 0xff];
    if (shift == 0) {
      size_t s = end - reach;
      if (row_matches(&tables->model, T + s / 8, s % 8)) report(s, 0);
      shift = tables->after_check;
    }
    end += shift;
  }
}

const struct mb_engine mb_engine = {.unit = MB_BIT, .takes = MB_ONE, .build = build, .scan = scan, .release = release};
