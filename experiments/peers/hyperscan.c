/* Hyperscan's literal API, in block mode. It reports where a match ends, so the length gives the start. */
#include <hs/hs.h>
#include <matchbench.h>
#include <stdio.h>
#include <stdlib.h>

struct tables {
  hs_database_t *database;
  hs_scratch_t *scratch;
  size_t *lengths;
  mb_report report;
};

static void *build(const mb_string *patterns, size_t count) {
  struct tables *tables = calloc(1, sizeof *tables);
  const char **literals = calloc(count, sizeof *literals);
  unsigned *ids = calloc(count, sizeof *ids), *flags = calloc(count, sizeof *flags);
  size_t *lengths = calloc(count, sizeof *lengths), size;
  if (!tables || !literals || !ids || !flags || !lengths) mb_fail("ran out of memory");
  for (size_t k = 0; k < count; k++) {
    literals[k] = (const char *)patterns[k].bytes;
    lengths[k] = patterns[k].length;
    ids[k] = k;
  }
  hs_compile_error_t *error;
  if (hs_compile_lit_multi(literals, flags, ids, lengths, count, HS_MODE_BLOCK, NULL, &tables->database, &error))
    return mb_unsupported(error->message);
  free(literals);
  free(ids);
  free(flags);
  if (hs_alloc_scratch(tables->database, &tables->scratch)) mb_fail("cannot allocate Hyperscan's scratch space");
  if (!hs_database_size(tables->database, &size)) mb_table_bytes(size);
  tables->lengths = lengths;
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
  char reason[40];
  snprintf(reason, sizeof reason, "hs_scan returned %d", status);
  mb_fail(reason);
}

static void release(void *context) {
  struct tables *tables = context;
  hs_free_scratch(tables->scratch);
  hs_free_database(tables->database);
  free(tables->lengths);
  free(tables);
}

const struct mb_engine mb_engine = {
    .unit = MB_BYTE, .takes = MB_SET, .build = build, .scan = scan, .release = release, .version = hs_version};
