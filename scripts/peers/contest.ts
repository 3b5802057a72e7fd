/** Times every contender of a cell, one at a time, and checks each one's count. */
import { isAscii } from "node:buffer";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "simple-statistics";
import { Bench } from "tinybench";
import { engines, resolveEngine } from "../../engines/catalog.js";
import { bitsOf } from "../../engines/core/bit-string.js";
import type { Matcher } from "../../engines/core/types.js";
import { totalOf } from "../../engines/suite/tally.js";
import { auto } from "../../engines/tuned/auto.js";
import { moduleOf } from "../../experiments/harness/engine-files.js";
import { packSets } from "../../experiments/harness/isolate/packed-sets.js";
import { Workers } from "../../experiments/harness/isolate/workers.js";
import { allMatches, disjointMatches } from "./expected.js";
import type { Cell, Text } from "./grid.js";
import { buildDriver, timeHyperscan } from "./hyperscan.js";
import { checked, type Outcome, speedOf } from "./outcome.js";
import { ripgrepVersion, timeRipgrep } from "./ripgrep.js";

/** `ours` stands for the project's other engines. */
export const OPPONENTS = ["hyperscan", "ripgrep", "npm", "ours"] as const;
export type Opponent = (typeof OPPONENTS)[number];

export const NPM_PEERS = ["streamsearch", "ahocorasick", "modern-ahocorasick"];
/** `auto` on a quarter of a periodic text, to show how its time grows. */
export const QUARTER = "auto, n/4";

export interface Result {
  readonly cell: Cell;
  readonly matches: number;
  /** By contender. */
  readonly outcomes: ReadonlyMap<string, Outcome>;
  /** The fastest of our other engines, and `auto`'s speed over its. */
  readonly rival?: { readonly id: string; readonly lead: number };
  /** `auto`'s time to build all the sets once its code is warm, which is how Hyperscan's is timed. */
  readonly warmBuildMs?: number;
}

const NPM_PEERS_URL = new URL("./npm-peers.js", import.meta.url).href;
const TIME_MS = 40;
/** V8 takes about this long to optimise the planner, and drops that code between cells. */
const BUILD_WARM_UP_MS = 300;
const TIMEOUT_S = 30;
/** What the slow contenders get of the text, and what our engines are screened on. */
const SHORT_BYTES = 2 ** 18;
/** Beyond ASCII, modern-ahocorasick splits the text into graphemes, which takes quadratic time in Node 20. */
const SEGMENTED_BYTES = 2 ** 13;
/** npm's automata take seconds to build from more than this. */
const MOST_KEYWORD_BYTES = 200_000;
const SCREENING_MS = 6;
/** The best of the screening are timed in full: at most this many, if within this factor of the first. */
const FINALISTS = 3;
const FINALIST_FACTOR = 1.5;
/** Once one of them is this many times slower than `auto`, those that it beat are not timed. */
const OUT_OF_REACH = 2.5;
/** Fresh isolates differ by a tenth or more, so a close race gets several each, and the fastest count. */
const CLOSE_RACE = 1.1;
const CLOSE_RACE_RUNS = 4;

export class Contest {
  readonly opponents: ReadonlySet<Opponent>;
  private readonly folder = mkdtempSync(join(tmpdir(), "matchbench-peers-"));
  private readonly workers = new Workers();
  private written: Text | undefined;

  /** Opponents that are not installed are left out. */
  constructor(wanted: readonly Opponent[]) {
    this.opponents = new Set(
      wanted.filter((opponent) =>
        opponent === "hyperscan"
          ? buildDriver(this.folder)
          : opponent !== "ripgrep" || ripgrepVersion() !== undefined,
      ),
    );
  }

  async close(): Promise<void> {
    rmSync(this.folder, { recursive: true, force: true });
    await this.workers.close();
  }

  async run(cell: Cell): Promise<Result> {
    const n = cell.text.bytes.length;
    const outcomes = new Map<string, Outcome>();
    const counts = new Map<number, number>();
    const expected = (bytes: number): number => {
      const count = counts.get(bytes) ?? allMatches(cell, bytes);
      counts.set(bytes, count);
      return count;
    };
    const time = async (id: string, bytes: number = n): Promise<Outcome> =>
      checked(await this.timeEngine(id, cell, bytes), expected(bytes));
    const enter = async (id: string, bytes?: number): Promise<void> => {
      if (!outcomes.has(id)) outcomes.set(id, await time(id, bytes));
    };

    await enter("auto");
    if (cell.r === 1) await enter("simd");
    if (cell.part === "periodic") {
      outcomes.set(QUARTER, await time("auto", n / 4));
      await enter("aho-corasick");
      return { cell, matches: expected(n), outcomes };
    }
    const short = Math.min(n, SHORT_BYTES);
    if (cell.r === 1) await enter("index-of");
    if (this.opponents.has("npm")) {
      if (cell.r === 1) {
        const bytes = Math.min(n, 4 * SHORT_BYTES);
        outcomes.set(
          "streamsearch",
          checked(await this.timeEngine("streamsearch", cell, bytes), disjointMatches(cell, bytes)),
        );
      }
      if (cell.sets[0].reduce((sum, { length }) => sum + length, 0) <= MOST_KEYWORD_BYTES) {
        await enter("ahocorasick", Math.ceil(short / cell.sets.length));
        const graphemes = isAscii(cell.text.bytes.subarray(0, short)) ? short : Math.min(n, SEGMENTED_BYTES);
        await enter("modern-ahocorasick", Math.ceil(graphemes / cell.sets.length));
      }
      if (cell.r === 1000) await enter("aho-corasick");
    }
    let warmBuildMs: number | undefined;
    if (this.opponents.has("hyperscan")) {
      if (cell.r > 1) warmBuildMs = timeWarmBuild(cell);
      outcomes.set(
        "hyperscan",
        checked(timeHyperscan(this.folder, this.fileOf(cell.text), cell, TIME_MS), expected(n)),
      );
    }
    if (this.opponents.has("ripgrep")) {
      const outcome = timeRipgrep(this.folder, this.fileOf(cell.text), cell);
      outcomes.set("ripgrep", outcome.status === "ok" ? checked(outcome, disjointMatches(cell, n)) : outcome);
    }
    if (!this.opponents.has("ours")) return { cell, matches: expected(n), outcomes, warmBuildMs };

    const speed = (id: string): number => speedIn(outcomes.get(id));
    for (const id of await this.screen(cell, short)) {
      await enter(id);
      if (OUT_OF_REACH * speed(id) < speed("auto")) break;
    }
    const [rival] = rivalsFor(cell).sort((a, b) => speed(b) - speed(a));
    const best = [speed("auto"), speed(rival)];
    for (let run = 1; run < CLOSE_RACE_RUNS && best[0] < CLOSE_RACE * best[1]; run++) {
      for (const [i, id] of ["auto", rival].entries()) best[i] = Math.max(best[i], speedIn(await time(id)));
    }
    return {
      cell,
      matches: expected(n),
      outcomes,
      warmBuildMs,
      rival: best[1] > 0 ? { id: rival, lead: best[0] / best[1] } : undefined,
    };
  }

  /** The engines worth timing in full, by a short run with the first set in an isolate that they share. */
  private async screen(cell: Cell, bytes: number): Promise<string[]> {
    const trial = { ...cell, sets: cell.sets.slice(0, 1) };
    const speeds: [string, number][] = [];
    // For one pattern `simd` is timed anyway, and must not crowd out the rest.
    for (const id of rivalsFor(cell).filter((id) => cell.r > 1 || id !== "simd")) {
      speeds.push([id, speedIn(await this.timeEngine(id, trial, bytes, true))]);
    }
    speeds.sort((a, b) => b[1] - a[1]);
    return speeds
      .slice(0, FINALISTS)
      .flatMap(([id, speed]) => (FINALIST_FACTOR * speed >= speeds[0][1] ? [id] : []));
  }

  /** By the harness's own timing, in a fresh isolate unless it is `screening`. */
  private async timeEngine(
    id: string,
    cell: Cell,
    bytes: number,
    screening: boolean = false,
  ): Promise<Outcome> {
    const engine = NPM_PEERS.includes(id)
      ? { id, url: NPM_PEERS_URL, own: false, parameters: {} }
      : { id, url: moduleOf(id), own: false, parameters: resolveEngine(id).parameters };
    const effort = screening ? { iterations: 1, timeMs: SCREENING_MS } : { iterations: 3, timeMs: TIME_MS };
    const reply = await this.workers.run(
      { kind: "time", engine, sets: packSets(cell.sets.map((set) => set.map(bitsOf))), ...effort },
      {
        text: bitsOf(cell.text.bytes.subarray(0, bytes)),
        timeoutS: TIMEOUT_S,
        reuse: screening ? "screening" : undefined,
      },
    );
    if (reply.status !== "ok")
      return { status: reply.status === "unsupported" ? "unsupported" : "failed", reason: reply.reason };
    const { samples, buildMs, tallies, parameters } = reply.answer;
    const sets = cell.sets.length;
    const method = parameters.method?.toString();
    return {
      status: "ok",
      bytes,
      matches: totalOf(tallies).count,
      buildMs: buildMs * sets,
      scanMs: median(samples) * sets,
      method,
    };
  }

  private fileOf(text: Text): string {
    const path = join(this.folder, "text");
    if (this.written !== text) writeFileSync(path, text.bytes);
    this.written = text;
    return path;
  }
}

function timeWarmBuild({ text, sets }: Cell): number {
  const bench = new Bench({
    iterations: 3,
    time: TIME_MS,
    warmupIterations: 2,
    warmupTime: BUILD_WARM_UP_MS,
    throws: true,
  });
  const build = (): Matcher[] => sets.map((set) => auto.compile(set, {}, { sample: text.bytes }));
  const { result } = bench.add("build", build, { async: false }).runSync()[0];
  return result.state === "completed" ? result.latency.p50 : Number.NaN;
}

function speedIn(outcome: Outcome | undefined): number {
  return outcome?.status === "ok" ? speedOf(outcome) : 0;
}

/** A pass for each of hundreds of patterns cannot win, so those engines are not tried. */
function rivalsFor({ r }: Cell): string[] {
  return engines
    .filter(({ id, unit, takes }) => id !== "auto" && unit === "byte" && (takes === "set" || r <= 10))
    .map(({ id }) => id);
}
