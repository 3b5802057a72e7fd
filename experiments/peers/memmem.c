/* The C library's memmem, called again one byte past each match. */
#define _GNU_SOURCE
#include <matchbench.h>
#include <string.h>
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

static void *build(const mb_string *pattern, size_t count) { return (void *)pattern; }

static void scan(void *tables, mb_string text, mb_report report) {
  const mb_string *pattern = tables;
  const uint8_t *end = text.bytes + text.length;
  for (const uint8_t *at = text.bytes; (at = memmem(at, end - at, pattern->bytes, pattern->length)); at++)
    report(at - text.bytes, 0);
}

const struct mb_engine mb_engine = {
    .unit = MB_BYTE,
    .takes = MB_ONE,
    .build = build,
    .scan = scan,
#ifdef __GLIBC__
    .version = gnu_get_libc_version,
#endif
};
