/*
 * The fuller C form of an engine: sets, bits and reported positions. A file includes this header and defines
 * `mb_engine`. docs/native-engines.md has an example.
 */
#ifndef MATCHBENCH_H
#define MATCHBENCH_H

#include <stddef.h>
#include <stdint.h>

/* `length` counts the engine's unit. Bits run from the top bit of byte 0, and the unused ones are zero. */
typedef struct {
  const uint8_t *bytes;
  size_t length;
} mb_string;

/* Takes one occurrence. `pattern` is its index among the patterns that `build` was given. */
typedef void (*mb_report)(size_t start, size_t pattern);

struct mb_engine {
  enum { MB_BYTE, MB_BIT } unit;
  /* With MB_ONE, `build` always gets one pattern, and a set costs a pass for each. */
  enum { MB_ONE, MB_SET } takes;
  /* Returns the tables. The patterns stay valid until those are released. */
  void *(*build)(const mb_string *patterns, size_t count);
  /* Reports every occurrence once, overlaps included, in any order. It is called many times. */
  void (*scan)(void *tables, mb_string text, mb_report report);
  /* Optional. */
  void (*release)(void *tables);
  /* Optional: the version of a library that does the work, for the run record. */
  const char *(*version)(void);
};

extern const struct mb_engine mb_engine;

/* `build` returns this for patterns outside the algorithm's range. */
void *mb_unsupported(const char *reason);

/* `build` may say how large its tables are. */
void mb_table_bytes(size_t bytes);

/* `build` may say that it could not take its usual way. A report then says that it "fell back to" this. */
void mb_fall_back(const char *way);

/* Ends the engine with an error. */
_Noreturn void mb_fail(const char *reason);

#endif
