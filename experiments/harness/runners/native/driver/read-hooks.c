/*
 * Counts an engine's reads of the text. Compiled with -fsanitize=thread, code calls a hook at each access to
 * memory; these hooks take the place of the sanitizer's. The C library is not instrumented, so the engine's
 * calls to it are renamed to the versions below.
 */
#include "driver.h"
#include <string.h>

__attribute__((constructor)) static void announce(void) { mb_is_counting = 1; }

static inline void count_read(const void *address, size_t bytes) {
  size_t at = (uintptr_t)address - (uintptr_t)mb_text;
  if (at >= mb_text_bytes || bytes == 0 || !mb_totals.is_line_read) return;
  if (bytes > mb_text_bytes - at) bytes = mb_text_bytes - at;
  mb_totals.reads += bytes;
  for (size_t line = at / MB_LINE_BYTES; line <= (at + bytes - 1) / MB_LINE_BYTES; line++) {
    if (mb_totals.is_line_read[line]) continue;
    mb_totals.is_line_read[line] = 1;
    mb_totals.lines++;
  }
  if (mb_text_bytes <= MB_MOST_TRACED_BYTES) mb_note_step(0, at, bytes);
}

#define HOOKS(bytes)                                                               \
  void __tsan_read##bytes(void *address) { count_read(address, bytes); }           \
  void __tsan_unaligned_read##bytes(void *address) { count_read(address, bytes); } \
  void __tsan_write##bytes(void *address) {}                                       \
  void __tsan_unaligned_write##bytes(void *address) {}

HOOKS(1)
HOOKS(2)
HOOKS(4)
HOOKS(8)
HOOKS(16)

void __tsan_read_range(void *address, size_t bytes) { count_read(address, bytes); }
void __tsan_write_range(void *address, size_t bytes) {}
void __tsan_init(void) {}
void __tsan_func_entry(void *caller) {}
void __tsan_func_exit(void) {}
void *__tsan_memset(void *to, int byte, size_t bytes) { return memset(to, byte, bytes); }

void *__tsan_memmove(void *to, const void *from, size_t bytes) {
  count_read(from, bytes);
  return memmove(to, from, bytes);
}

void *__tsan_memcpy(void *to, const void *from, size_t bytes) { return __tsan_memmove(to, from, bytes); }

/* A comparison reads up to the first difference, as a loop over the bytes would. */
static int compare(const uint8_t *a, const uint8_t *b, size_t bytes, int ends_at_zero) {
  if (bytes == 0) return 0;
  size_t i = 0;
  while (i < bytes - 1 && a[i] == b[i] && !(ends_at_zero && a[i] == 0)) i++;
  count_read(a, i + 1);
  count_read(b, i + 1);
  return a[i] - b[i];
}

int __tsan_memcmp(const void *a, const void *b, size_t bytes) { return compare(a, b, bytes, 0); }
int __tsan_strncmp(const void *a, const void *b, size_t bytes) { return compare(a, b, bytes, 1); }

void *__tsan_memchr(const void *from, int byte, size_t bytes) {
  const uint8_t *found = memchr(from, byte, bytes);
  count_read(from, found ? (size_t)(found - (const uint8_t *)from) + 1 : bytes);
  return (void *)found;
}
