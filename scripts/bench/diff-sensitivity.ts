/**
 * How often `diff` flags a cell when nothing has changed, and when an engine is slowed by scanning a
 * fifth of the text twice. With --keep after the file, the runs are left for a closer look.
 *
 *   node dist/scripts/bench/diff-sensitivity.js FILE
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { diffRuns } from "../../experiments/record/diff.js";
import { readRun } from "../../experiments/record/read-run.js";
import type { Run } from "../../experiments/record/run.js";

const DIFFS = 10;
const main = fileURLToPath(new URL("../main.js", import.meta.url));
const corpus = resolve(process.argv[2]);
const folder = mkdtempSync(join(tmpdir(), "matchbench-"));

function horspool(extra: number): string {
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
  scan(text, Math.floor(${extra} * text.byteLength), pattern, shift, onMatch);
  scan(text, text.byteLength, pattern, shift, onMatch);
}`;
}

function compare(name: string, extra: number, engines: string): Run {
  writeFileSync(join(folder, "own.js"), horspool(extra));
  execFileSync(
    process.execPath,
    [main, "compare", corpus, "--lengths", "16,32", "--engines", engines, "--out", name],
    { cwd: folder, stdio: "ignore" },
  );
  return readRun(join(folder, name));
}

const runs = Array.from({ length: DIFFS + 1 }, (_, i) => compare(`same-${i}`, 0, "own.js,bm,sbi,simd"));
const unchanged = runs.slice(1).map((run, i) => diffRuns(runs[i], run));
const slowed = runs.slice(1).map((run, i) => diffRuns(run, compare(`slow-${i}`, 0.2, "own.js")));
for (const [name, diffs] of Object.entries({ unchanged, slowed })) {
  const flagged = diffs.flatMap(({ changes }) =>
    changes.filter(
      (change) => change.kind === "time" && (name === "unchanged" || change.after > change.before),
    ),
  );
  console.log(
    `${name}: ${flagged.length} of ${diffs.reduce((sum, { compared }) => sum + compared, 0)} cells flagged in ${DIFFS} diffs`,
  );
}
if (process.argv[3] === "--keep") console.log(folder);
else rmSync(folder, { recursive: true });
