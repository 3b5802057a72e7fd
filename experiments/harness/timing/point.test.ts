import { expect, test } from "vitest";
import { seededRandom } from "../../../corpora/random.js";
import { bitsOf } from "../../../engines/core/bit-string.js";
import { Presenter } from "../workload/presentation.js";
import { PointRounds } from "./point.js";
import { hasHadEnough } from "./stopping.js";

const TALLY = { count: 1, checksum: 7 };

/** Measures one point with made-up runners. Each engine gives its time in a round, or its whole reply to a scan. */
async function measure(engines, { effort = {}, mostBytes = undefined, isProgram = false } = {}) {
  const seen = {
    open: 0,
    mostOpen: 0,
    starts: Object.fromEntries(Object.keys(engines).map((id) => [id, 0])),
  };
  const ok = (answer) => ({ status: "ok", answer });
  const runners = {
    shared: () => ({ run: async () => ok([TALLY]) }),
    start({ id }) {
      seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
      const given = engines[id](seen.starts[id]++);
      const scan = ({ passes }) =>
        given.status
          ? given
          : ok({ ms: passes * given, buildMs: 0, tally: { count: passes, checksum: 7 * passes } });
      const answers = { build: { buildMs: 1, tableBytes: 1e9 }, summarise: { parameters: {}, facts: {} } };
      return { run: async (job) => (job.kind === "scan" ? scan(job) : ok(answers[job.kind])) };
    },
    release: async () => seen.open--,
  };
  const entrants = Object.keys(engines).map((id) => ({
    record: { label: id, unit: "byte", takes: "set" },
    address: isProgram ? { id, program: {} } : { id, url: "", own: false },
    readsDirectly: true,
  }));
  const text = bitsOf(Uint8Array.of(1));
  const rounds = new PointRounds({ text, sets: [[text]] }, entrants, {
    experiment: {
      spec: { unit: "byte" },
      effort: { isolates: 5, iterations: 1, timeMs: 0, timeoutS: 9, ...effort },
    },
    runners,
    presenter: new Presenter(),
    random: seededRandom(1, "point"),
    signal: new AbortController().signal,
    mostBytes,
  });
  while (!rounds.isDone) await rounds.round();
  return { ...seen, cells: rounds.measurements() };
}

const one = () => 1;

test("each round starts every engine afresh, side by side, and none is dropped for being slow", async () => {
  const { cells, ...seen } = await measure(
    { a: (round) => (round === 2 ? 50 : 1), b: one },
    { mostBytes: Infinity },
  );
  expect(seen).toEqual({ open: 0, mostOpen: 2, starts: { a: 5, b: 5 } });
  expect(cells[0].samples).toEqual([[1], [1], [50], [1], [1]]);
});

test("runners that would hold too much take their turns in groups", async () => {
  const { cells, mostOpen } = await measure(
    { a: one, b: one, c: one, d: one, e: one },
    { mostBytes: 2e9, isProgram: true },
  );
  expect([mostOpen, cells.map(({ samples }) => samples.length)]).toEqual([2, [5, 5, 5, 5, 5]]);
});

test("an engine is stopped early only if it is surely far behind", async () => {
  const engines = {
    leader: one,
    level: () => 4.9,
    behind: () => 5.1,
    unsure: (round) => (round % 2 ? 6 : 12),
  };
  const { cells } = await measure(engines, { effort: { farBehind: 5 } });
  expect(cells.map(({ samples }) => samples.length)).toEqual([5, 5, 2, 5]);
  expect(cells.map(({ stoppedEarly }) => stoppedEarly)).toEqual([undefined, undefined, true, undefined]);
});

test("a failure in a later round costs that engine its time, and no other", async () => {
  const later = (reply) => (round) => (round === 1 ? reply : 1);
  const wrong = { status: "ok", answer: { ms: 1, buildMs: 0, tally: { count: 1, checksum: 8 } } };
  const { cells, starts } = await measure({ a: one, b: later(wrong), c: later({ status: "timeout" }) });
  expect(cells.map(({ status }) => status)).toEqual(["ok", "wrong", "timeout"]);
  expect(starts).toEqual({ a: 5, b: 2, c: 2 });
});

test("engines that took their turns together record the same pace", async () => {
  const { cells } = await measure({ a: () => 1, b: () => 1.5 });
  const [{ roundPaceMs, bestPaceMs }, other] = cells;
  expect(bestPaceMs).toBeGreaterThan(0);
  expect(roundPaceMs).toBeGreaterThanOrEqual(bestPaceMs);
  expect(other).toMatchObject({ roundPaceMs, bestPaceMs });
});

test("a program whose times are 0, or far past the clock's, is doubted", async () => {
  const { cells } = await measure({ zero: () => 0, huge: () => 1e9, fair: () => 1e-4 }, { isProgram: true });
  expect(cells.map(({ shareOfClock }) => shareOfClock !== undefined)).toEqual([true, true, false]);
});

test.each([
  [3, 0, {}, false, false],
  [4, 9e9, {}, false, true],
  [4, 800, { budgetS: 1 }, false, false],
  [4, 801, { budgetS: 1 }, false, true],
  [5, 9e9, {}, true, false],
  [4, 501, { budgetS: 1 }, true, true],
])(
  "%i rounds of four in %i ms, with %j and a deal %s: enough is %s",
  (rounds, ms, more, dealSets, isEnough) => {
    expect(hasHadEnough(rounds, ms, { isolates: 4, ...more }, dealSets)).toBe(isEnough);
  },
);
