/*
 * Times Hyperscan's literal API in block mode, with a callback that counts.
 *
 * Usage: hyperscan TEXT PATTERNS MILLISECONDS
 * PATTERNS holds each pattern after its length, a native 32-bit number.
 * Prints the number of matches, then the median build and scan times in milliseconds.
 */
#include <hs/hs.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_RUNS = 10000, FEWEST_SCANS = 3 };

static void fail(const char *why) {
  fprintf(stderr, "%s\n", why);
  exit(1);
}

static char *read_file(const char *path, size_t *size) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END)) fail("cannot open an input");
  *size = ftell(file);
  rewind(file);
  char *bytes = malloc(*size);
  if (!bytes || fread(bytes, 1, *size, file) != *size) fail("cannot read an input");
  fclose(file);
  return bytes;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

static double median(double *times, int runs) {
  qsort(times, runs, sizeof *times, ascending);
  return (times[(runs - 1) / 2] + times[runs / 2]) / 2;
}

static int count_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *count) {
  ++*(unsigned long long *)count;
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 4) fail("usage: hyperscan TEXT PATTERNS MILLISECONDS");
  size_t text_size, packed_size;
  char *text = read_file(argv[1], &text_size);
  char *packed = read_file(argv[2], &packed_size);
  double duration = atof(argv[3]);

  const char **patterns = calloc(packed_size / 4, sizeof *patterns);
  size_t *lengths = calloc(packed_size / 4, sizeof *lengths);
  unsigned *ids = calloc(packed_size / 4, sizeof *ids);
  unsigned *flags = calloc(packed_size / 4, sizeof *flags);
  unsigned count = 0;
  for (size_t at = 0; at < packed_size; count++) {
    uint32_t length;
    memcpy(&length, packed + at, 4);
    patterns[count] = packed + at + 4;
    lengths[count] = length;
    ids[count] = count;
    at += 4 + length;
  }

  static double times[MOST_RUNS];
  hs_database_t *database = NULL;
  hs_compile_error_t *error;
  /* The first build, like the first scan, warms up and is not timed. */
  if (hs_compile_lit_multi(patterns, flags, ids, lengths, count, HS_MODE_BLOCK, NULL, &database, &error))
    fail(error->message);
  int runs = 0;
  for (double start = now(); runs == 0 || (runs < MOST_RUNS && now() - start < duration); runs++) {
    hs_free_database(database);
    double before = now();
    hs_compile_lit_multi(patterns, flags, ids, lengths, count, HS_MODE_BLOCK, NULL, &database, &error);
    times[runs] = now() - before;
  }
  double build = median(times, runs);

  hs_scratch_t *scratch = NULL;
  unsigned long long matches = 0;
  if (hs_alloc_scratch(database, &scratch)) fail("cannot allocate scratch space");
  hs_error_t status = hs_scan(database, text, text_size, 0, scratch, count_match, &matches);
  if (status) {
    fprintf(stderr, "hs_scan returned %d\n", status);
    return 1;
  }
  runs = 0;
  for (double start = now(); runs < FEWEST_SCANS || (runs < MOST_RUNS && now() - start < duration); runs++) {
    matches = 0;
    double before = now();
    hs_scan(database, text, text_size, 0, scratch, count_match, &matches);
    times[runs] = now() - before;
  }
  printf("%llu %f %f\n", matches, build, median(times, runs));
  return 0;
}
