/*
 * The automata that files in SMART's form expect, for a file that lies outside SMART's tree. The macros index
 * arrays that the file declares under fixed names. A table of moves has a row of SIGMA for each state.
 */
#include "GRAPH.h"
#include <stdlib.h>
#include <string.h>

#define MB_ROW(table, state) ((table) + SIGMA * (state))

#define getTarget(state, letter) MB_ROW(ttrans, state)[letter]
#define getShift(state, letter) MB_ROW(tshift, state)[letter]
#define getSMA(state, letter) MB_ROW(ttransSMA, state)[letter]
#define getLength(state) tlength[state]
#define getSuffixLink(state) tsuffix[state]
#define getPosition(state) tposition[state]
#define isTerminal(state) tterminal[state]
#define isSMATerminal(state) ((state) == m)

#define setTarget(state, letter, value) (getTarget(state, letter) = (value))
#define setShift(state, letter, value) (getShift(state, letter) = (value))
#define setSMA(state, letter, value) (getSMA(state, letter) = (value))
#define setLength(state, value) (getLength(state) = (value))
#define setSuffixLink(state, value) (getSuffixLink(state) = (value))
#define setPosition(state, value) (getPosition(state) = (value))
#define setTerminal(state) (isTerminal(state) = TRUE)
#define newState() (counter++)
#define error(message) exit(EXIT_FAILURE)

/* A reversed copy, which the caller frees. */
static inline char *reverse(const void *pattern, int m) {
  char *copy = calloc(m + 1, 1);
  for (int i = 0; i < m; i++) copy[m - 1 - i] = ((const char *)pattern)[i];
  return copy;
}

/* The suffix automaton, built a letter at a time. State 0 is the start, and all moves are UNDEFINED on entry. */
static inline void buildSimpleSuffixAutomaton(const unsigned char *x, int m, int *ttrans, int *tlength, int *tsuffix,
                                              unsigned char *tterminal) {
  int whole = 0, states = 1;
  tlength[0] = 0;
  tsuffix[0] = UNDEFINED;
  for (int i = 0; i < m; i++) {
    int from = whole;
    whole = states++;
    tlength[whole] = i + 1;
    tsuffix[whole] = 0;
    for (; from != UNDEFINED && getTarget(from, x[i]) == UNDEFINED; from = tsuffix[from]) setTarget(from, x[i], whole);
    if (from == UNDEFINED) continue;
    int met = tsuffix[whole] = getTarget(from, x[i]);
    if (tlength[met] == tlength[from] + 1) continue;
    int twin = states++;
    memcpy(MB_ROW(ttrans, twin), MB_ROW(ttrans, met), SIGMA * sizeof *ttrans);
    tlength[twin] = tlength[from] + 1;
    tsuffix[twin] = tsuffix[met];
    tsuffix[met] = tsuffix[whole] = twin;
    for (; from != UNDEFINED && getTarget(from, x[i]) == met; from = tsuffix[from]) setTarget(from, x[i], twin);
  }
  for (; whole != UNDEFINED; whole = tsuffix[whole]) setTerminal(whole);
}

/* The automaton whose state is the length of the longest prefix of x that the text read so far ends with. */
static inline void preSMA(const unsigned char *x, int m, int *ttransSMA) {
  memset(ttransSMA, 0, SIGMA * sizeof *ttransSMA);
  setSMA(0, x[0], 1);
  for (int state = 1, border = 0; state <= m; state++) {
    memcpy(MB_ROW(ttransSMA, state), MB_ROW(ttransSMA, border), SIGMA * sizeof *ttransSMA);
    if (state == m) break;
    setSMA(state, x[state], state + 1);
    border = getSMA(border, x[state]);
  }
}
