/* The twin of engines/bits/model.ts: Faro and Lecroq's Patt, Mask and Last, for blocks of 8 bits. */
#include <matchbench.h>
#include <stdlib.h>

/* Row i is the pattern shifted right by i bits. Its byte h is entry 8h + i. */
struct model {
  size_t m, last[8];
  uint8_t *patt, *mask;
};

static inline unsigned bit_at(mb_string bits, size_t at) { return bits.bytes[at / 8] >> (7 - at % 8) & 1; }

static void *allocate(size_t count, size_t size) {
  void *memory = calloc(count, size);
  if (!memory) mb_fail("ran out of memory");
  return memory;
}

static struct model build_model(mb_string pattern) {
  size_t m = pattern.length, entries = 8 * ((m + 6) / 8 + 1);
  struct model model = {.m = m, .patt = allocate(entries, 1), .mask = allocate(entries, 1)};
  for (size_t i = 0; i < 8; i++) {
    model.last[i] = (m + i - 1) / 8;
    for (size_t at = i; at < m + i; at++) {
      model.mask[at / 8 * 8 + i] |= 0x80 >> at % 8;
      model.patt[at / 8 * 8 + i] |= bit_at(pattern, at - i) << (7 - at % 8);
    }
  }
  return model;
}

/* Compares row i, left to right, with the text from `window` on. */
static inline int row_matches(const struct model *model, const uint8_t *window, size_t i) {
  for (size_t h = 0; h <= model->last[i]; h++)
    if ((window[h] & model->mask[8 * h + i]) != model->patt[8 * h + i]) return 0;
  return 1;
}

/* Frees tables that begin with their model. */
static void release(void *tables) {
  struct model *model = tables;
  free(model->patt);
  free(model->mask);
  free(tables);
}
