/* Rust's memchr crate, through the functions of memchr.rs. */
#include <matchbench.h>

void *finder_build(const mb_string *pattern, size_t count);
void finder_scan(void *finder, mb_string text, mb_report report);
void finder_release(void *finder);
const char *finder_version(void);

const struct mb_engine mb_engine = {
    .unit = MB_BYTE,
    .takes = MB_ONE,
    .build = finder_build,
    .scan = finder_scan,
    .release = finder_release,
    .version = finder_version,
};
