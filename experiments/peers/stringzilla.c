/* StringZilla's sz_find, called again one byte past each match. CFLAGS choose its instruction set. */
#include <matchbench.h>
#include <stringzilla/stringzilla.h>

#define DIGITS(number) #number
#define VERSION(major, minor, patch) DIGITS(major) "." DIGITS(minor) "." DIGITS(patch)

static void *build(const mb_string *pattern, size_t count) { return (void *)pattern; }

static void scan(void *tables, mb_string text, mb_report report) {
  const mb_string *pattern = tables;
  const char *begin = (const char *)text.bytes, *end = begin + text.length;
  for (const char *at = begin; (at = sz_find(at, end - at, (const char *)pattern->bytes, pattern->length)); at++)
    report(at - begin, 0);
}

static const char *version(void) {
  return VERSION(STRINGZILLA_H_VERSION_MAJOR, STRINGZILLA_H_VERSION_MINOR, STRINGZILLA_H_VERSION_PATCH);
}

const struct mb_engine mb_engine = {
    .unit = MB_BYTE, .takes = MB_ONE, .build = build, .scan = scan, .version = version};
