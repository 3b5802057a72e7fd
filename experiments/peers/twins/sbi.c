/* The C twin of engines/sbi/sbi.ts, in the fuller form: Chen, Ye and Tang's PP2 and SM2. */
#include <matchbench.h>
#include <stdlib.h>
#include <string.h>

struct node {
  uint32_t k, p, next;
};

/* An index has i bits, taken from I bytes, and samples lie J bytes apart. Node 0 ends a list. */
struct tables {
  const mb_string *patterns;
  size_t i, I, J;
  uint32_t *V;
  struct node *nodes;
};

static inline uint32_t index_at(const uint8_t *bytes, size_t I, uint32_t mask) {
  return (bytes[0] | (I > 1 ? bytes[1] << 8 : 0) | (I > 2 ? bytes[2] << 16 : 0)) & mask;
}

/* Section 4.1's ladder, lowered to keep I ≤ m/2. */
static size_t index_bits(size_t m, size_t r) {
  if (m < 4) return 8;
  size_t indices = r * (m - 1);
  return m < 6 ? 16 : 16 + (indices >= 20000) + (indices >= 60000) + (indices >= 100000) + (indices >= 300000);
}

static void *build(const mb_string *patterns, size_t r) {
  size_t m = patterns[0].length;
  for (size_t k = 1; k < r; k++) m = patterns[k].length < m ? patterns[k].length : m;
  size_t i = index_bits(m, r), I = (i + 7) / 8, J = m - I + 1, size = (size_t)1 << i;
  struct tables *tables = malloc(sizeof *tables);
  uint32_t *V = calloc(size, sizeof *V), used = 0;
  struct node *nodes = calloc(r * J + 1, sizeof *nodes);
  if (!tables || !V || !nodes) mb_fail("ran out of memory");
  for (uint32_t k = 0; k < r; k++) {
    for (uint32_t p = 0; p < J; p++) {
      uint32_t index = index_at(patterns[k].bytes + p, I, size - 1);
      nodes[++used] = (struct node){k, p, V[index]};
      V[index] = used;
    }
  }
  mb_table_bytes(size * sizeof *V + (r * J + 1) * sizeof *nodes);
  *tables = (struct tables){patterns, i, I, J, V, nodes};
  return tables;
}

static inline uint32_t word_at(const uint8_t *bytes) {
  uint32_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

/* Four bytes at a time. The last word may overlap the one before. */
static inline int agrees(const uint8_t *window, mb_string pattern) {
  if (pattern.length < 4) return !memcmp(window, pattern.bytes, pattern.length);
  size_t last = pattern.length - 4;
  for (size_t j = 0; j < last; j += 4)
    if (word_at(window + j) != word_at(pattern.bytes + j)) return 0;
  return word_at(window + last) == word_at(pattern.bytes + last);
}

static inline void sample(struct tables tables, size_t I, mb_string text, mb_report report) {
  uint32_t mask = (1u << tables.i) - 1;
  for (size_t t = 0; t + I <= text.length; t += tables.J) {
    for (uint32_t at = tables.V[index_at(text.bytes + t, I, mask)]; at; at = tables.nodes[at].next) {
      struct node node = tables.nodes[at];
      mb_string pattern = tables.patterns[node.k];
      if (t >= node.p && t - node.p + pattern.length <= text.length && agrees(text.bytes + t - node.p, pattern))
        report(t - node.p, node.k);
    }
  }
}

/* With I a constant, the compiler makes a loop for each width. */
static void scan(void *context, mb_string text, mb_report report) {
  struct tables tables = *(struct tables *)context;
  if (tables.I == 1) sample(tables, 1, text, report);
  else if (tables.I == 2) sample(tables, 2, text, report);
  else sample(tables, 3, text, report);
}

static void release(void *context) {
  struct tables *tables = context;
  free(tables->V);
  free(tables->nodes);
  free(tables);
}

const struct mb_engine mb_engine = {.unit = MB_BYTE, .takes = MB_SET, .build = build, .scan = scan, .release = release};
