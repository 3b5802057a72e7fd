/* The index of a 32-bit word's highest set bit, or -1 for 0. */
static inline int mb_highest_bit(unsigned word) { return word ? 31 - __builtin_clz(word) : -1; }

#define LOG2(word) mb_highest_bit(word)
