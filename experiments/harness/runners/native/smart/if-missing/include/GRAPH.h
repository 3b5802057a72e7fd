/* Of SMART's graph library, its algorithms use only the linked list. */
#ifndef MB_SMART_GRAPH_H
#define MB_SMART_GRAPH_H
#include "define.h"

typedef struct _cell {
  int element;
  struct _cell *next;
} *List;

#endif
