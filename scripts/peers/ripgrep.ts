/**
 * ripgrep, where it is installed. Its scan time is the one that `--stats` gives, which leaves out the
 * process's start and the building of its matcher, but not the reading of the file from the page cache.
 */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cell } from "./grid.js";
import { type Outcome, summed, type Timing } from "./outcome.js";

const FLAGS = "--no-config --threads 1 --text --encoding none --no-unicode --count-matches --stats".split(
  " ",
);
const TIMEOUT_MS = 1000;
/** Runs are repeated for this long, up to `MOST_RUNS` times, and the quickest counts. */
const REPEAT_MS = 20;
const MOST_RUNS = 3;

export function ripgrepVersion(): string | undefined {
  return spawnSync("rg", ["--version"], { encoding: "utf8" }).stdout?.split("\n")[0];
}

/** Fixed strings are its quickest way, but cannot hold a line end or bytes beyond ASCII. */
function spell(patterns: readonly Uint8Array[]): { lines: string[]; flags: string[] } {
  if (patterns.every((pattern) => pattern.every((byte) => byte >= 0x20 && byte < 0x7f))) {
    return { lines: patterns.map((pattern) => Buffer.from(pattern).toString()), flags: ["--fixed-strings"] };
  }
  return {
    lines: patterns.map((pattern) => Buffer.from(pattern).toString("hex").replace(/../g, "\\x$&")),
    flags: patterns.some((pattern) => pattern.includes(0x0a)) ? ["--multiline"] : [],
  };
}

function run(args: string[], bytes: number): Outcome {
  let scanMs = Number.POSITIVE_INFINITY;
  const begun = performance.now();
  for (let runs = 1; ; runs++) {
    const { stdout, stderr, error } = spawnSync("rg", args, { encoding: "utf8", timeout: TIMEOUT_MS });
    if (error !== undefined)
      return { status: "failed", reason: `did not finish within ${TIMEOUT_MS / 1000} s` };
    const stats = /^(\d+) matches$.*^(\S+) seconds spent searching$.*^(\S+) seconds$/ms.exec(stdout);
    if (stats === null) return { status: "failed", reason: stderr.split("\n")[0].slice(0, 100) };
    const [, matches, searching, whole] = stats.map(Number);
    scanMs = Math.min(scanMs, 1000 * searching);
    if (runs === MOST_RUNS || performance.now() - begun > REPEAT_MS) {
      return { status: "ok", bytes, matches, buildMs: 1000 * (whole - searching), scanMs };
    }
  }
}

export function timeRipgrep(folder: string, textFile: string, cell: Cell): Outcome {
  const patternFile = join(folder, "patterns.txt");
  const timings: Timing[] = [];
  for (const patterns of cell.sets) {
    const { lines, flags } = spell(patterns);
    writeFileSync(patternFile, `${lines.join("\n")}\n`);
    const outcome = run([...FLAGS, ...flags, "--file", patternFile, textFile], cell.text.bytes.length);
    if (outcome.status !== "ok") return outcome;
    timings.push(outcome);
  }
  return summed(timings);
}
