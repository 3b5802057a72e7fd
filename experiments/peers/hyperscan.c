/*
 * Hyperscan in block mode. It reports where a match ends, so the length gives the start.
 *
 * The literal API is the quicker to compile, but fails in two ways, and then the regex API takes over. Vectorscan
 * refuses a pattern that begins with NUL. Before 5.4.1, Hyperscan compiles some sets to instructions that its scanner
 * for literals lacks, and a scan that reaches one returns -13 (github.com/intel/hyperscan/issues/303).
 */
#include <hs/hs.h>
#include <matchbench.h>
#include <stdio.h>
#include <stdlib.h>

/* With 1, the regex API is used from the start. */
#ifndef REGEX
#define REGEX 0
#endif

/* With 1, ASCII letters match in either case. */
#ifndef CASELESS
#define CASELESS 0
#endif

struct tables {
  hs_database_t *database;
  hs_scratch_t *scratch;
  size_t *lengths;
  mb_report report;
};

static void *zeroed(size_t count, size_t size) {
  void *memory = calloc(count, size);
  if (!memory) mb_fail("ran out of memory");
  return memory;
}

/* Spells every byte as \xNN. */
static const char *escaped(mb_string pattern) {
  char *expression = zeroed(4 * pattern.length + 1, 1), *end = expression;
  for (size_t i = 0; i < pattern.length; i++) {
    *end++ = '\\', *end++ = 'x';
    *end++ = "0123456789abcdef"[pattern.bytes[i] >> 4], *end++ = "0123456789abcdef"[pattern.bytes[i] & 15];
  }
  return expression;
}

/* Replaces the database. Returns NULL, or why the patterns were refused. */
static const char *compile(struct tables *tables, const mb_string *patterns, size_t count, int as_regex) {
  static char refusal[200];
  const char **texts = zeroed(count, sizeof *texts);
  unsigned *ids = zeroed(count, sizeof *ids), *flags = zeroed(count, sizeof *flags);
  for (size_t k = 0; k < count; k++) {
    texts[k] = as_regex ? escaped(patterns[k]) : (const char *)patterns[k].bytes;
    ids[k] = k;
    flags[k] = CASELESS ? HS_FLAG_CASELESS : 0;
  }
  hs_compile_error_t *error;
  hs_database_t **database = &tables->database;
  hs_free_database(*database);
  *database = NULL;
  hs_error_t status =
      as_regex ? hs_compile_multi(texts, flags, ids, count, HS_MODE_BLOCK, NULL, database, &error)
               : hs_compile_lit_multi(texts, flags, ids, tables->lengths, count, HS_MODE_BLOCK, NULL, database, &error);
  for (size_t k = 0; as_regex && k < count; k++) free((void *)texts[k]);
  free(texts);
  free(ids);
  free(flags);
  if (status != HS_SUCCESS) {
    snprintf(refusal, sizeof refusal, "%s", error->message);
    hs_free_compile_error(error);
    return refusal;
  }
  if (hs_alloc_scratch(*database, &tables->scratch)) mb_fail("cannot allocate Hyperscan's scratch space");
  return NULL;
}

/* A scan of each pattern reaches the instructions that were made for it. */
static int can_scan(const struct tables *tables, const mb_string *patterns, size_t count) {
  if (HS_MAJOR * 10000 + HS_MINOR * 100 + HS_PATCH >= 50401) return 1;
  for (size_t k = 0; k < count; k++)
    if (hs_scan(tables->database, (const char *)patterns[k].bytes, patterns[k].length, 0, tables->scratch, NULL, NULL))
      return 0;
  return 1;
}

static void release(void *context) {
  struct tables *tables = context;
  hs_free_scratch(tables->scratch);
  hs_free_database(tables->database);
  free(tables->lengths);
  free(tables);
}

static void *build(const mb_string *patterns, size_t count) {
  struct tables *tables = zeroed(1, sizeof *tables);
  tables->lengths = zeroed(count, sizeof *tables->lengths);
  for (size_t k = 0; k < count; k++) tables->lengths[k] = patterns[k].length;
  if (REGEX || compile(tables, patterns, count, 0) || !can_scan(tables, patterns, count)) {
    if (!REGEX) mb_fall_back("its regex API");
    const char *refusal = compile(tables, patterns, count, 1);
    if (refusal) {
      release(tables);
      return mb_unsupported(refusal);
    }
  }
  size_t size;
  if (!hs_database_size(tables->database, &size)) mb_table_bytes(size);
  return tables;
}

static int on_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *context) {
  const struct tables *tables = context;
  tables->report(to - tables->lengths[id], id);
  return 0;
}

static void scan(void *context, mb_string text, mb_report report) {
  struct tables *tables = context;
  tables->report = report;
  hs_error_t status =
      hs_scan(tables->database, (const char *)text.bytes, text.length, 0, tables->scratch, on_match, tables);
  if (status == HS_SUCCESS) return;
  char reason[120];
  snprintf(reason, sizeof reason, "hs_scan returned %d%s", status,
           status == -13 && !REGEX ? ", a fault of the literal API before 5.4.1. Use hyperscan:REGEX=1" : "");
  mb_fail(reason);
}

const struct mb_engine mb_engine = {
    .unit = MB_BYTE, .takes = MB_SET, .build = build, .scan = scan, .release = release, .version = hs_version};
