/**
 * How often `diff` flags a cell when nothing has changed, and when an engine is slowed by scanning a
 * fifth of the text twice. After the file, --keep leaves the runs for a closer look, and
 * --no-table1 skips the longest part.
 *
 *   node dist/scripts/bench/diff-sensitivity.js FILE
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Diff, diffRuns } from "../../experiments/record/diff.js";
import { readRun } from "../../experiments/record/read-run.js";
import type { Run } from "../../experiments/record/run.js";

/** Every two of these runs give a diff: ten in all. */
const RUNS = 5;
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

let made = 0;
function runs(count: number, ...command: string[]): Run[] {
  return Array.from({ length: count }, () => {
    const name = `run-${made++}`;
    execFileSync(process.execPath, [main, ...command, "--out", name], { cwd: folder, stdio: "ignore" });
    return readRun(join(folder, name));
  });
}

function ownRuns(count: number, extra: number): Run[] {
  writeFileSync(join(folder, "own.js"), horspool(extra));
  return runs(count, "compare", corpus, "--lengths", "8,16,32", "--engines", "own.js");
}

const amongThemselves = (all: Run[]): Diff[] =>
  all.flatMap((run, i) => all.slice(i + 1).map((later) => diffRuns(run, later)));

function show(name: string, diffs: Diff[], onlySlower: boolean = false): void {
  const flagged = diffs
    .flatMap(({ changes }) => changes)
    .filter((change) => change.kind === "time" && (!onlySlower || change.after > change.before));
  const cells = diffs.reduce((sum, { compared }) => sum + compared, 0);
  console.log(`${name}: ${flagged.length} of ${cells} cells flagged in ${diffs.length} diffs`);
}

if (!process.argv.includes("--no-table1"))
  show("table1, unchanged", amongThemselves(runs(RUNS, "experiment", "table1")));
show("auto and simd, unchanged", amongThemselves(runs(RUNS, "compare", corpus, "--engines", "auto,simd")));
const [before, after] = [ownRuns(RUNS, 0), ownRuns(2, 0.2)];
show(
  "20% slower",
  before.flatMap((run) => after.map((slow) => diffRuns(run, slow))),
  true,
);
if (process.argv.includes("--keep")) console.log(folder);
else rmSync(folder, { recursive: true });
