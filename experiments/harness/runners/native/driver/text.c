/* The driver's copy of the text: read-only, between writable padding. */
#include "driver.h"
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

uint8_t *mb_text;
size_t mb_text_bytes;

static const char WROTE[] = "wrote to the text, which is read-only";
static uint8_t *mapping, *saved_tail;
/* The text's last page holds padding too, so it cannot be protected, and is compared instead. */
static size_t mapped_bytes, protected_bytes;

void mb_allocate_text(size_t bytes) {
  size_t page = sysconf(_SC_PAGESIZE), margin = (MB_PADDING + page - 1) / page * page;
  if (mapping) munmap(mapping, mapped_bytes);
  mapped_bytes = 3 * bytes + 2 * margin;
  mapping = mmap(NULL, mapped_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  saved_tail = realloc(saved_tail, page);
  if (mapping == MAP_FAILED || !saved_tail) mb_fail("has no memory for its copy of the text");
  mb_text = mapping + margin;
  mb_text_bytes = bytes;
  protected_bytes = bytes / page * page;
}

static void on_fault(int number, siginfo_t *fault, void *context) {
  if ((uintptr_t)fault->si_addr - (uintptr_t)mb_text < protected_bytes) mb_fail(WROTE);
  signal(number, SIG_DFL);
  raise(number);
}

void mb_seal_text(void) {
  struct sigaction action = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
  mprotect(mb_text, protected_bytes, PROT_READ);
  memcpy(saved_tail, mb_text + protected_bytes, mb_text_bytes - protected_bytes);
}

void mb_check_text(void) {
  if (memcmp(saved_tail, mb_text + protected_bytes, mb_text_bytes - protected_bytes)) mb_fail(WROTE);
}
