/**
 * What it costs each set engine to build for 10,000 and 100,000 patterns of 32 bytes.
 *
 *   node dist/scripts/bench/build-cost.js FILE...       patterns cut from each file
 *   node dist/scripts/bench/build-cost.js encrypted     random bytes; any corpus name will do
 *
 * Each figure is one cold build in a fresh process. Peak memory is the whole process's, and includes the text
 * and the patterns. Growth is the ratio of the two times: 10 is linear.
 */
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";
import { loadCorpus } from "../../corpora/load.js";
import { generatePatterns } from "../../corpora/patterns/generate.js";
import { seededRandom } from "../../corpora/random.js";
import { engines, resolveEngine } from "../../engines/catalog.js";
import { buildMatcher } from "../../engines/core/build.js";
import { messageOf } from "../../engines/core/errors.js";

const COUNTS = [10_000, 100_000];
const PATTERN_BYTES = 32;
const TEXT_BYTES = 10_000_000;
const MEASURE = "--measure";

interface Cost {
  readonly ms: number;
  readonly peakBytes: number;
  readonly tableBytes?: number;
}

async function measureHere(source: string, id: string, count: number): Promise<Cost> {
  const text = await loadCorpus(source, { size: TEXT_BYTES, seed: 1, notice: () => {} });
  const random = seededRandom("build-cost");
  const patterns = generatePatterns(text, {
    source: "text",
    unit: "byte",
    length: PATTERN_BYTES,
    count,
    random,
  });
  const hints = { textLength: text.bytes.length, sample: text.bytes };
  let tableBytes: number | undefined;
  const build = (): void => {
    tableBytes = buildMatcher(resolveEngine(id), patterns, hints).tableBytes;
  };
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  const [{ result }] = bench.add(id, build, { async: false }).runSync();
  if (result.state !== "completed") throw new Error(`${id} did not build`);
  return { ms: result.latency.mean, peakBytes: process.resourceUsage().maxRSS * 1024, tableBytes };
}

function measure(source: string, id: string, count: number): Cost {
  const args = [fileURLToPath(import.meta.url), MEASURE, source, id, String(count)];
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr.trim() || `killed by ${signal}`);
  return JSON.parse(stdout);
}

function figures(source: string, id: string): string[] {
  const megabytes = (bytes?: number): string => (bytes === undefined ? "-" : (bytes / 1e6).toFixed(0));
  try {
    const [few, many] = COUNTS.map((count) => measure(source, id, count));
    const times = [few.ms.toFixed(0), many.ms.toFixed(0), (many.ms / few.ms).toFixed(1)];
    return [...times, megabytes(many.tableBytes), megabytes(many.peakBytes)];
  } catch (error) {
    process.exitCode = 1;
    return [messageOf(error)];
  }
}

function main(sources: readonly string[]): void {
  if (sources.length === 0)
    throw new Error("Name a file or a corpus to cut the patterns from, such as english.");
  console.log(
    ["text", "engine", ...COUNTS.map((r) => `ms, r = ${r}`), "growth", "table MB", "peak MB"].join("\t"),
  );
  for (const source of sources)
    for (const { id } of engines.filter(({ takes }) => takes === "set"))
      console.log([basename(source), id.padEnd(15), ...figures(source, id)].join("\t"));
}

const args = process.argv.slice(2);
try {
  if (args[0] === MEASURE) console.log(JSON.stringify(await measureHere(args[1], args[2], Number(args[3]))));
  else main(args);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
