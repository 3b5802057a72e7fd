import { expect, test } from "vitest";
import { seededRandom } from "../../../corpora/random.js";
import { Turns, takeTurns } from "./turns.js";

/** Engines whose scan of a set takes `cost(set, now)` ms by a clock that only they advance. */
async function race(costs, { sets = 1, timeMs = 20, iterations = 1 } = {}) {
  const log = [];
  let now = 0;
  const all = costs.map(
    (cost, engine) =>
      new Turns(sets, { timeMs, iterations }, async ({ passes, slots }) => {
        const begun = now;
        for (let i = 0; i < passes; i++) for (const slot of slots) now += cost(slot, now);
        log.push({ engine, passes, slots, ms: now - begun });
        return Number.isNaN(now) ? undefined : { ms: now - begun, buildMs: 0, clockMs: now - begun };
      }),
  );
  await takeTurns(all, { timeMs, iterations }, seededRandom(1, "turns"));
  return { all, log };
}

test("turns are short, and their order changes", async () => {
  const { all, log } = await race([() => 0.125, () => 0.125]);
  expect(Math.max(...log.map(({ ms }) => ms))).toBe(2);
  expect(all.map(({ samples }) => samples)).toEqual(Array(2).fill(Array(10).fill(0.125)));
  const steps = log
    .slice(-20)
    .map(({ engine }) => engine)
    .join("")
    .match(/../g);
  expect(new Set(steps)).toEqual(new Set(["01", "10"]));
});

test("a machine that slows halfway slows two engines alike", async () => {
  const slowing = (ms) => (_, now) => (now > 120 ? 2 * ms : ms);
  const { all } = await race([slowing(0.1), slowing(0.4)], { timeMs: 100 });
  const [fast, slow] = all.map(({ timed }) => timed.ms / timed.scans);
  expect(fast).toBeGreaterThan(0.12);
  expect(slow / fast).toBeCloseTo(4, 0);
});

test("a sample is the mean over all the sets, even where a pass takes several turns", async () => {
  const { all, log } = await race([(set) => 0.5 + set], { sets: 5, iterations: 3 });
  expect(all[0].samples).toEqual([2.5, 2.5, 2.5]);
  expect(Math.max(...log.map(({ slots }) => slots.length))).toBeLessThan(5);
});

test("the first turns are not timed, unless a scan is long", async () => {
  const cold = (first, later) => race([(_, now) => (now === 0 ? first : later)]);
  expect((await cold(99, 30)).all[0].samples).toEqual([30, 30]);
  expect((await cold(100, 30)).all[0].samples).toEqual([100]);
});

test("a pause does not use the time up", async () => {
  const { all } = await race([(_, now) => (now === 12 ? 15 : 4)]);
  expect(all[0].samples).toEqual([15, 4, 4, 4, 4]);
});

test("a pass is a round's only one if it takes 100 ms, and not otherwise", async () => {
  const passesOf = async (lastMs) =>
    (await race([(set) => (set < 3 ? 25 : lastMs)], { sets: 4 })).all[0].samples;
  expect(await passesOf(24)).toEqual([24.75, 24.75]);
  expect(await passesOf(25)).toEqual([25]);
});

test("without a least time there is one untimed scan and one pass", async () => {
  const { log } = await race([() => 1], { sets: 3, timeMs: 0 });
  expect(log.flatMap(({ slots, passes }) => Array(passes).fill(slots).flat())).toEqual([0, 0, 1, 2]);
});
