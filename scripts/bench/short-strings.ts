/**
 * What a call costs: `findAll` on short strings beside a RegExp of the same words, one `findAll` with no matcher
 * kept, and the start of `search`. The harness times scans of bytes, so it cannot see these.
 *
 *   node dist/scripts/bench/short-strings.js PROSE
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Bench } from "tinybench";
import { wordsOf } from "../../corpora/patterns/generate.js";
import { seededRandom, shuffled } from "../../corpora/random.js";
import { createMatcher, findAll, type Match } from "../../engines/index.js";
import { PACKAGE_ROOT } from "../../experiments/package-root.js";

const TURNS = 5;
const prose = readFileSync(process.argv[2]);
const words = shuffled(wordsOf(prose, 3, 15), seededRandom("words"));
const stringsOf = (length: number): string[] =>
  Array.from({ length: 1000 }, (_, i) => prose.toString("utf8", i * 5003, i * 5003 + length));

/** The median time of each task in ms, over turns that they take. */
function timesOf(tasks: (() => unknown)[], time: number = 40): number[] {
  const turns = Array.from({ length: TURNS }, () => {
    const bench = new Bench({ time, iterations: 2, warmupTime: time / 2, warmupIterations: 1, throws: true });
    for (const [i, task] of tasks.entries()) bench.add(String(i), task, { async: false });
    return bench.runSync().map(({ result }) => (result.state === "completed" ? result.latency.p50 : NaN));
  });
  return tasks.map((_, i) => turns.map((turn) => turn[i]).sort((a, b) => a - b)[TURNS >> 1]);
}

const onEach = (texts: string[], search: (text: string) => unknown[]) => (): number =>
  texts.reduce((sum, text) => sum + search(text).length, 0);

for (const count of [10, 1000]) {
  const chosen = words.slice(0, count);
  const matcher = createMatcher(chosen, { offsets: "utf16" });
  const expression = new RegExp(chosen.join("|"), "g");
  // It skips overlaps and does not say which word it found, so it has less to do.
  const byRegExp = (text: string): Match[] => {
    const matches: Match[] = [];
    for (let found = expression.exec(text); found !== null; found = expression.exec(text))
      matches.push({ start: found.index, pattern: 0 });
    return matches;
  };
  for (const length of [20, 100]) {
    const texts = stringsOf(length);
    const [ours, theirs] = timesOf([onEach(texts, matcher.findAll), onEach(texts, byRegExp)]);
    console.log(
      `${count} words, ${length} characters: findAll ${ours.toFixed(2)} µs, RegExp ${theirs.toFixed(2)} µs`,
    );
  }
}

const [auto, bm] = timesOf(
  ["auto", "bm"].map((engine) => onEach(stringsOf(100), (text) => findAll(engine, text, [words[0]]))),
);
console.log(`one findAll on 100 bytes: auto ${auto.toFixed(2)} µs, bm ${bm.toFixed(2)} µs`);

const search = [
  join(PACKAGE_ROOT, "dist", "scripts", "main.js"),
  "search",
  join(PACKAGE_ROOT, "README.md"),
  "--pattern",
  "match",
];
const [searching, idle] = timesOf(
  [search, ["-e", "0"]].map((args) => () => spawnSync(process.execPath, args)),
  0,
);
console.log(`search on a small file: ${searching.toFixed(0)} ms, node -e 0: ${idle.toFixed(0)} ms`);
