/*
 * Linked with an engine that was compiled with -fsanitize=address. It turns the sanitizer's report into an error
 * such as "sanitizer: a bad write (stack-buffer-overflow) at /algos/mine.c:12". With MB_FENCED in the environment,
 * the padding round the text is out of bounds too.
 */
#include "driver.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void __asan_set_error_report_callback(void (*callback)(const char *report));
const char *__asan_get_report_description(void);
void *__asan_get_report_address(void);
size_t __asan_get_report_access_size(void);
int __asan_get_report_access_type(void);
void __asan_poison_memory_region(const volatile void *from, size_t bytes);
void __asan_unpoison_memory_region(const volatile void *from, size_t bytes);

/* A frame of the stack is printed as @FILE:LINE. */
const char *__asan_default_options(void) {
  return "stack_trace_format='@%s:%l':detect_leaks=0:allow_addr2line=1:allocator_may_return_null=1:"
         "handle_abort=1:handle_sigill=1:quarantine_size_mb=16";
}

static void fence(void *from, size_t bytes, int is_closed) {
  (is_closed ? __asan_poison_memory_region : __asan_unpoison_memory_region)(from, bytes);
}

/* The innermost frame that has a line, and is not the sanitizer's or the system's. */
static const char *place_in(const char *report) {
  static char place[4096];
  for (const char *frame = report; (frame = strstr(frame, "\n@/")); frame++) {
    snprintf(place, sizeof place, " at %.*s", (int)strcspn(frame + 2, "\n"), frame + 2);
    const char *line = strrchr(place, ':');
    int is_foreign = !strncmp(frame + 2, "/usr/lib", 8) || !strncmp(frame + 2, "/usr/include", 12) ||
                     strstr(place, "/libsanitizer/") || strstr(place, "/compiler-rt/");
    if (!is_foreign && line && atoi(line + 1) > 0) return place;
  }
  return "";
}

static void on_report(const char *report) {
  const char *kind = __asan_get_report_description(), *access = __asan_get_report_access_type() ? "write" : "read";
  uintptr_t from_padding = (uintptr_t)__asan_get_report_address() - (uintptr_t)(mb_text - MB_PADDING);
  char what[100], reason[4300];
  if (!__asan_get_report_access_size()) snprintf(what, sizeof what, "a fault (%s)", kind);
  else if (from_padding < 3 * mb_text_bytes + 2 * MB_PADDING) snprintf(what, sizeof what, "a %s outside the text", access);
  else snprintf(what, sizeof what, "a bad %s (%s)", access, kind);
  snprintf(reason, sizeof reason, "sanitizer: %s%s", what, place_in(report));
  mb_fail(reason);
}

__attribute__((constructor)) static void set_up(void) {
  /* The report is not for the user, who has also seen all that the engine prints from the timed build. */
  dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
  __asan_set_error_report_callback(on_report);
  if (getenv("MB_FENCED")) mb_fence = fence;
}
