import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";

export { folderWith } from "../../corpora/scratch.fixture.js";

export const csvOf = (...folder) =>
  parse(readFileSync(join(...folder, "results.csv")), { columns: true, bom: true });
export const recordOf = (...folder) => JSON.parse(readFileSync(join(...folder, "run.json"), "utf8"));

/** What must not depend on how, where or in how many goes a run was made. */
export const findingsOf = (...folder) =>
  recordOf(...folder).experiments.flatMap(({ cells }) =>
    cells
      .map(({ point, engine, status, matches, checksum, inspections }) =>
        [point, engine, status, matches, checksum, inspections].join(),
      )
      .sort(),
  );

export const SMALL_SPEC = {
  id: "small",
  engines: ["kmp", "sbi"],
  sweep: { sigma: [4], n: [20_000], m: [4, 8], r: [1, 5] },
  patterns: { source: "random", plant: 10 },
  scales: { quick: { isolates: 1, timeMs: 0, keepIsolates: true } },
};

/** The source of an engine that is right, unless an argument plants a fault. */
export const engineSource = ({
  before = "",
  last = "text.byteLength - pattern.length",
  width = "pattern.length",
  read = "getUint8",
  found = "onMatch(s)",
} = {}) => `
export default function (text, pattern, onMatch) {
  ${before};
  for (let s = 0; s <= ${last}; s++) {
    let j = 0;
    while (j < ${width} && text.${read}(s + j) === pattern[j]) j++;
    if (j === ${width}) { ${found}; }
  }
}`;

/** A right engine in SMART's form, unless an argument plants a fault. */
export const smartSource = ({
  top = "",
  before = "",
  agrees = "!memcmp(x, y + s, m)",
  result = "count",
} = {}) => `
#include "include/define.h"
#include "include/main.h"
${top}
int search(unsigned char *x, int m, unsigned char *y, int n) {
  int count = 0;
  ${before};
  for (int s = 0; s <= n - m; s++) if (${agrees}) OUTPUT(s);
  return ${result};
}`;
