/* Linked with an engine that defines `mb_engine` itself. */
#include "driver.h"

const int mb_counts_only = 0;
