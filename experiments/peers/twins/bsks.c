/* The C twin of engines/bits/bsks.ts, in the fuller form: Faro and Lecroq's BINARY-SKIP-SEARCH. */
#include "bit-model.h"

/* Byte h of row i holds a bucket's block. Node 0 ends a list. */
struct node {
  uint32_t i, h, next;
};

struct tables {
  struct model model;
  size_t stride;
  uint32_t buckets[256];
  struct node nodes[];
};

static void *build(const mb_string *pattern, size_t count) {
  size_t m = pattern->length, stride = m / 8 - 1;
  if (m < 16) return mb_unsupported("bsks needs patterns of at least 16 bits");
  struct tables *tables = allocate(1, sizeof *tables + (8 * stride + 1) * sizeof(struct node));
  tables->model = build_model(*pattern);
  tables->stride = stride;
  for (size_t x = m - 7 - 8 * stride, used = 0; x <= m - 8; x++) {
    uint32_t i = -x % 8, h = (x + 7) / 8, *bucket = &tables->buckets[tables->model.patt[8 * h + i]];
    tables->nodes[++used] = (struct node){i, h, *bucket};
    *bucket = used;
  }
  return tables;
}

static void scan(void *context, mb_string text, mb_report report) {
  const struct tables *tables = context;
  size_t m = tables->model.m, stride = tables->stride, bytes = (text.length + 7) / 8;
  for (size_t t = stride; t < bytes; t += stride) {
    for (uint32_t at = tables->buckets[text.bytes[t]]; at; at = tables->nodes[at].next) {
      struct node node = tables->nodes[at];
      size_t j = t - node.h, s = 8 * j + node.i;
      if (t >= node.h && s + m <= text.length && row_matches(&tables->model, text.bytes + j, node.i)) report(s, 0);
    }
  }
}

const struct mb_engine mb_engine = {.unit = MB_BIT, .takes = MB_ONE, .build = build, .scan = scan, .release = release};
