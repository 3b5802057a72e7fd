/* Rust's aho-corasick crate, through the functions of rust-aho-corasick.rs. */
#include <matchbench.h>

/* With 0 the crate chooses its automaton, which is a DFA only for up to 100 patterns. With 1 it is always one. */
#ifndef DFA
#define DFA 0
#endif

void *automaton_build(const mb_string *patterns, size_t count, int is_dfa);
size_t automaton_bytes(const void *automaton);
void automaton_scan(void *automaton, mb_string text, mb_report report);
void automaton_release(void *automaton);
const char *automaton_version(void);

static void *build(const mb_string *patterns, size_t count) {
  void *automaton = automaton_build(patterns, count, DFA);
  if (!automaton) return mb_unsupported("the automaton would have more states than the crate can number");
  mb_table_bytes(automaton_bytes(automaton));
  return automaton;
}

const struct mb_engine mb_engine = {
    .unit = MB_BYTE,
    .takes = MB_SET,
    .build = build,
    .scan = automaton_scan,
    .release = automaton_release,
    .version = automaton_version,
};
