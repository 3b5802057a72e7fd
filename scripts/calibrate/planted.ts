/** Horspool's algorithm as a user would write it, with a known share of extra work: it scans the text's start twice. */

function inTypeScript(extra: number): string {
  return `
function scan(text, end, pattern, shift, onMatch) {
  const m = pattern.length;
  for (let s = 0; s + m <= end; s += shift[text.getUint8(s + m - 1)]) {
    let j = m - 1;
    while (j >= 0 && text.getUint8(s + j) === pattern[j]) j--;
    if (j < 0 && end === text.byteLength) onMatch(s);
  }
}

export default function (text, pattern, onMatch) {
  const shift = new Int32Array(256).fill(pattern.length);
  for (let j = 0; j < pattern.length - 1; j++) shift[pattern[j]] = pattern.length - 1 - j;
  scan(text, text.byteLength, pattern, shift, onMatch);
  scan(text, Math.floor(${extra} * text.byteLength), pattern, shift, onMatch);
}
`;
}

function inC(extra: number): string {
  return `
/* Volatile, so that every version compiles to the same code and none of the work is optimised away. */
static volatile double extra = ${extra};
static volatile int unused;

__attribute__((noinline)) static int scan(unsigned char *x, int m, unsigned char *y, int n, int *shift) {
  int count = 0;
  for (int s = 0; s + m <= n; s += shift[y[s + m - 1]]) {
    int j = m - 1;
    while (j >= 0 && y[s + j] == x[j]) j--;
    count += j < 0;
  }
  return count;
}

int search(unsigned char *x, int m, unsigned char *y, int n) {
  int shift[256];
  for (int c = 0; c < 256; c++) shift[c] = m;
  for (int j = 0; j < m - 1; j++) shift[x[j]] = m - 1 - j;
  int count = scan(x, m, y, n, shift);
  unused = scan(x, m, y, extra * n, shift);
  return count;
}
`;
}

/** By the file's ending. */
export const PLANTED = {
  ts: { language: "TypeScript", sourceOf: inTypeScript },
  c: { language: "C", sourceOf: inC },
} as const;
