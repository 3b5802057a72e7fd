/* Makes a program of a C engine: answers the requests of docs/program-engines.md. */
#include "driver.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

struct mb_totals mb_totals;

/* One set of patterns, and tables for it or for each of its patterns. */
struct slot {
  uint8_t *bytes;
  mb_string *patterns;
  void **tables;
  size_t table_count;
};

static struct slot *slots;
static size_t slot_count, first_pattern, table_bytes;
static mb_string text;
static const char *refusal, *fallback;
/* The engine's own standard output goes to stderr, so that it cannot garble the replies. */
static FILE *replies;

int64_t mb_now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

/* Closes a reply with a last field of text. */
static void finish_with(const char *name, const char *value) {
  fprintf(replies, "\"%s\":\"", name);
  for (const unsigned char *c = (const unsigned char *)value; *c; c++)
    fprintf(replies, *c < ' ' || *c == '"' || *c == '\\' ? "\\u%04x" : "%c", *c);
  fputs("\"}\n", replies);
}

static void reply_with(const char *name, const char *value) {
  fputc('{', replies);
  finish_with(name, value);
}

_Noreturn void mb_fail(const char *reason) {
  reply_with("error", reason);
  fflush(replies);
  _exit(1);
}

void *mb_unsupported(const char *reason) {
  refusal = reason;
  return NULL;
}

void mb_table_bytes(size_t bytes) { table_bytes += bytes; }

void mb_fall_back(const char *way) { fallback = way; }

static void *allocated(void *memory) {
  if (!memory) mb_fail("has no memory for the patterns");
  return memory;
}

static void report(size_t start, size_t pattern) {
  uint32_t index = first_pattern + pattern + ((uint64_t)start >> 31 << 24);
  uint32_t hash = ((uint32_t)start + 1) * 0x9e3779b1u ^ index * 0x85ebca6bu;
  hash = (hash ^ hash >> 15) * 0x2c1b3c6du;
  mb_totals.checksum += hash ^ hash >> 13;
  mb_totals.count++;
}

int mb_is_counting;
static size_t steps[MB_MOST_STEPS + 1][3], step_count;

void mb_note_step(int is_match, size_t place, size_t value) {
  if (step_count > MB_MOST_STEPS) return;
  size_t *step = steps[step_count++];
  step[0] = is_match, step[1] = place, step[2] = value;
}

static void report_and_note(size_t start, size_t pattern) {
  mb_note_step(1, start, first_pattern + pattern);
  report(start, pattern);
}

static void print_steps(void) {
  fputs("\"steps\":[", replies);
  for (size_t i = 0; i < step_count; i++)
    fprintf(replies, "%s[%zu,%zu,%zu]", i ? "," : "", steps[i][0], steps[i][1], steps[i][2]);
  fputs("],", replies);
}

static size_t next_number(void) { return strtoull(strtok(NULL, " \n"), NULL, 10); }

static void describe(void) {
  fprintf(replies, "{\"unit\":\"%s\",\"takes\":\"%s\",\"reports\":\"%s\",", mb_engine.unit == MB_BIT ? "bit" : "byte",
          mb_engine.takes == MB_SET ? "set" : "one", mb_counts_only ? "count" : "positions");
  finish_with("version", mb_engine.version ? mb_engine.version() : "");
}

static void read_text(void) {
  text.length = next_number();
  mb_allocate_text(mb_engine.unit == MB_BIT ? (text.length + 7) / 8 : text.length);
  if (fread(mb_text, 1, mb_text_bytes, stdin) != mb_text_bytes) mb_fail("got only a part of the text");
  mb_seal_text();
  text.bytes = mb_text;
  fputs("{}\n", replies);
}

static struct slot *emptied_slot(size_t index) {
  if (index >= slot_count) {
    slots = allocated(realloc(slots, (index + 1) * sizeof *slots));
    while (slot_count <= index) slots[slot_count++] = (struct slot){0};
  }
  struct slot *slot = &slots[index];
  for (size_t i = 0; mb_engine.release && i < slot->table_count; i++) mb_engine.release(slot->tables[i]);
  free(slot->bytes);
  free(slot->patterns);
  free(slot->tables);
  *slot = (struct slot){0};
  return slot;
}

/* Packs a word of hex or binary digits into zeroed bytes, and returns the end of those. */
static uint8_t *parse_pattern(const char *word, uint8_t *bytes, mb_string *pattern) {
  size_t digits = strlen(word), width = mb_engine.unit == MB_BIT ? 1 : 4;
  for (size_t i = 0; i < digits; i++)
    bytes[i * width / 8] |= (word[i] <= '9' ? word[i] - '0' : word[i] - 'a' + 10) << (8 - width - i * width % 8);
  *pattern = (mb_string){bytes, mb_engine.unit == MB_BIT ? digits : digits / 2};
  return bytes + (digits * width + 7) / 8;
}

static void build(size_t line_bytes, size_t count) {
  struct slot *slot = emptied_slot(next_number());
  uint8_t *end = slot->bytes = allocated(calloc(line_bytes / 2 + MB_PADDING, 1));
  slot->patterns = allocated(calloc(count, sizeof *slot->patterns));
  for (size_t k = 0; k < count; k++) end = parse_pattern(strtok(NULL, " \n"), end, &slot->patterns[k]);
  size_t each = mb_engine.takes == MB_SET ? count : 1;
  slot->tables = allocated(calloc(count / each, sizeof *slot->tables));
  table_bytes = 0;
  fallback = NULL;
  int64_t begun = mb_now();
  for (size_t k = 0; k < count; k += each) {
    void *tables = mb_engine.build(slot->patterns + k, each);
    if (refusal) return;
    slot->tables[slot->table_count++] = tables;
  }
  fprintf(replies, "{\"ns\":%" PRId64, mb_counts_only ? 0 : mb_now() - begun);
  if (table_bytes) fprintf(replies, ",\"tableBytes\":%zu", table_bytes);
  fputs(fallback ? "," : "}\n", replies);
  if (fallback) finish_with("fallback", fallback);
}

static void scan(size_t count) {
  size_t passes = next_number(), *chosen = allocated(calloc(count, sizeof *chosen));
  for (size_t i = 0; i < count; i++) chosen[i] = next_number();
  mb_totals = (struct mb_totals){0};
  if (mb_is_counting) mb_totals.is_line_read = allocated(calloc(mb_text_bytes / MB_LINE_BYTES + 1, 1));
  step_count = 0;
  int is_traced = mb_is_counting && mb_text_bytes <= MB_MOST_TRACED_BYTES;
  int64_t ns = 0;
  while (passes-- > 0 && !refusal) {
    for (size_t i = 0; i < count; i++) {
      const struct slot *slot = &slots[chosen[i]];
      /* An untimed read of the whole text, so that no scan finds just its own bytes in the cache. */
      for (size_t at = 0; at < mb_text_bytes; at += 64) (void)((volatile uint8_t *)mb_text)[at];
      int64_t begun = mb_now();
      for (first_pattern = 0; first_pattern < slot->table_count && !refusal; first_pattern++)
        mb_engine.scan(slot->tables[first_pattern], text, is_traced ? report_and_note : report);
      ns += mb_now() - begun;
    }
  }
  ns -= mb_totals.build_ns;
  free(chosen);
  free(mb_totals.is_line_read);
  mb_totals.is_line_read = NULL;
  mb_check_text();
  if (refusal) return;
  fputc('{', replies);
  if (is_traced) print_steps();
  fprintf(replies,
          "\"ns\":%" PRId64 ",\"buildNs\":%" PRId64 ",\"count\":%" PRIu64 ",\"checksum\":%" PRIu32
          ",\"reads\":%" PRIu64 ",\"lines\":%" PRIu64 "}\n",
          ns, mb_totals.build_ns, mb_totals.count, mb_totals.checksum, mb_totals.reads, mb_totals.lines);
}

int main(void) {
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  replies = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
  setvbuf(stdout, NULL, _IOLBF, 0);
  char *line = NULL;
  size_t room = 0;
  for (ssize_t length; (length = getline(&line, &room, stdin)) > 0; fflush(replies)) {
    size_t arguments = 0;
    for (ssize_t i = 0; i < length; i++) arguments += line[i] == ' ';
    const char *request = strtok(line, " \n");
    refusal = NULL;
    if (!strcmp(request, "describe")) describe();
    else if (!strcmp(request, "text")) read_text();
    else if (!strcmp(request, "build")) build(length, arguments - 1);
    else if (!strcmp(request, "scan")) scan(arguments - 1);
    else mb_fail("got an unknown request");
    if (refusal) reply_with("unsupported", refusal);
  }
  return 0;
}
