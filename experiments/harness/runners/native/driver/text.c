/* The driver's copy of the text: read-only, between writable padding. */
#include "driver.h"
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

uint8_t *mb_text;
size_t mb_text_bytes;
void (*mb_fence)(void *from, size_t bytes, int is_closed);

static const char WROTE[] = "wrote to the text, which is read-only";
static uint8_t *mapping, *saved_tail;
/* The text's last page holds padding too, so it cannot be protected, and is compared instead. */
static size_t mapped_bytes, protected_bytes;

static void fence_padding(int is_closed) {
  if (!mb_fence || !mapping) return;
  uint8_t *end = mb_text + mb_text_bytes;
  mb_fence(mapping, mb_text - mapping, is_closed);
  mb_fence(end, mapping + mapped_bytes - end, is_closed);
}

void mb_clear_past_text(size_t bytes) {
  fence_padding(0);
  memset(mb_text + mb_text_bytes, 0, bytes);
  fence_padding(1);
}

void mb_allocate_text(size_t bytes) {
  size_t page = sysconf(_SC_PAGESIZE), margin = (MB_PADDING + page - 1) / page * page;
  fence_padding(0);
  if (mapping) munmap(mapping, mapped_bytes);
  mapped_bytes = (3 * bytes + page - 1) / page * page + 2 * margin;
  mapping = mmap(NULL, mapped_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  saved_tail = realloc(saved_tail, page);
  if (mapping == MAP_FAILED || !saved_tail) mb_fail("has no memory for its copy of the text");
  mb_text = mapping + margin;
  mb_text_bytes = bytes;
  protected_bytes = bytes / page * page;
}

/* What a fault did before on_fault: end the process, or in the sanitized build name the line. */
static struct sigaction usual[2];

static void on_fault(int number, siginfo_t *fault, void *context) {
  if ((uintptr_t)fault->si_addr - (uintptr_t)mb_text < protected_bytes) mb_fail(WROTE);
  const struct sigaction *next = &usual[number == SIGBUS];
  if (next->sa_handler != SIG_DFL && next->sa_flags & SA_SIGINFO) next->sa_sigaction(number, fault, context);
  signal(number, SIG_DFL);
  raise(number);
}

void mb_seal_text(void) {
  static int is_watching;
  if (!is_watching) {
    struct sigaction action = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    sigaction(SIGSEGV, &action, &usual[0]);
    sigaction(SIGBUS, &action, &usual[1]);
    is_watching = 1;
  }
  fence_padding(1);
  mprotect(mb_text, protected_bytes, PROT_READ);
  memcpy(saved_tail, mb_text + protected_bytes, mb_text_bytes - protected_bytes);
}

void mb_check_text(void) {
  if (memcmp(saved_tail, mb_text + protected_bytes, mb_text_bytes - protected_bytes)) mb_fail(WROTE);
}
