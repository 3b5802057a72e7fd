/** Hyperscan, through the driver in hyperscan.c, where a C compiler and the library are installed. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Cell } from "./grid.js";
import { type Outcome, summed, type Timing } from "./outcome.js";

const SOURCE = fileURLToPath(new URL("../../../scripts/peers/hyperscan.c", import.meta.url));

export function buildDriver(folder: string): boolean {
  return spawnSync("cc", ["-O2", SOURCE, "-lhs", "-o", join(folder, "hyperscan")]).status === 0;
}

export function timeHyperscan(folder: string, textFile: string, cell: Cell, ms: number): Outcome {
  const patternFile = join(folder, "patterns.bin");
  const timings: Timing[] = [];
  for (const patterns of cell.sets) {
    const packed = patterns.flatMap((pattern) => [
      new Uint8Array(Uint32Array.of(pattern.length).buffer),
      pattern,
    ]);
    writeFileSync(patternFile, Buffer.concat(packed));
    const args = [textFile, patternFile, String(ms / cell.sets.length)];
    const run = spawnSync(join(folder, "hyperscan"), args, { encoding: "utf8", timeout: 60_000 });
    if (run.status !== 0) return { status: "failed", reason: run.error?.message ?? run.stderr.trim() };
    const [matches, buildMs, scanMs] = run.stdout.split(" ").map(Number);
    timings.push({ status: "ok", bytes: cell.text.bytes.length, matches, buildMs, scanMs });
  }
  return summed(timings);
}
