/* What the parts of the driver share. An engine sees none of it. */
#include <matchbench.h>

/* Zeroed, writable bytes on both sides of a text or pattern, for sentinels and wide reads. */
enum { MB_PADDING = 8192 };

/* A line of the processor's cache. */
enum { MB_LINE_BYTES = 64 };

/* What one `scan` request adds up. */
extern struct mb_totals {
  uint64_t count, reads, lines;
  /* During a scan of the counting build, a byte for each line of the text. */
  uint8_t *is_line_read;
  uint32_t checksum;
  /* Time within the scans that went to building, which SMART's form does on every call. */
  int64_t build_ns;
} mb_totals;

/* The text, in bytes. */
extern uint8_t *mb_text;
extern size_t mb_text_bytes;

/* True where `mb_engine` is the adapter for SMART's form. */
extern const int mb_counts_only;

/* Only the counting build sets this. It keeps the order of reads and matches in a short text, for `explain`. */
extern int mb_is_counting;
enum { MB_MOST_TRACED_BYTES = 256, MB_MOST_STEPS = 20000 };
void mb_note_step(int is_match, size_t place, size_t value);

int64_t mb_now(void);

/* Makes room for a text that patterns of up to its own length may overrun twice. */
void mb_allocate_text(size_t bytes);
/* From now on, a write to the text ends the process with an error. */
void mb_seal_text(void);
void mb_check_text(void);
/* Zeroes the padding just past the text. */
void mb_clear_past_text(size_t bytes);

/* Only the sanitized build sets this. It makes an access to these bytes an error, or allows it again. */
extern void (*mb_fence)(void *from, size_t bytes, int is_closed);
