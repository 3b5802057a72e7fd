/*
 * Takes the place of the header by which a file in SMART's form gets its timers and its `main`, even inside
 * SMART's tree. The numbers are the phases of driver/smart-form.c.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>
#include <time.h>

void mb_enter_phase(int next);
int search(unsigned char *x, int m, unsigned char *y, int n);

#define BEGIN_PREPROCESSING mb_enter_phase(1);
#define END_PREPROCESSING mb_enter_phase(0);
#define BEGIN_SEARCHING mb_enter_phase(2);
#define END_SEARCHING mb_enter_phase(0);
