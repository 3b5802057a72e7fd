/* The constants that files in SMART's form expect, for a file that lies outside SMART's tree. */
#ifndef MB_SMART_DEFINE_H
#define MB_SMART_DEFINE_H

#define SIGMA 256  /* Letters in the alphabet. */
#define XSIZE 4200 /* Room for a pattern. */
#define WORD 32    /* Bits in an unsigned int. */
#define WSIZE 256  /* Values of a byte of such a word. */

#define TRUE 1
#define FALSE 0
#define UNDEFINED -1
#define HALFDEFINED -2

#define MIN(first, second) ((second) < (first) ? (second) : (first))
#define MAX(first, second) ((second) > (first) ? (second) : (first))

/* Each file keeps its matches in a variable named `count`. */
#define OUTPUT(start) (++count)

#endif
