import { afterEach, expect, test, vi } from "vitest";
import { subjectOf } from "./module-subject.js";

afterEach(() => vi.restoreAllMocks());

const zeros = (length) => ({ bytes: new Uint8Array(length), bitLength: 8 * length });

/** Warms up an engine that does nothing, and returns the lengths that it was given. */
function lengthsScanned(m, more = {}) {
  const lengths = new Set();
  const compile = () => ({ scan: (text) => lengths.add(text.byteLength) });
  const engine = { id: "idle", unit: "byte", takes: "one", compile, ...more };
  const subject = subjectOf({ engine, parameters: {} }, zeros(2 ** 20), [[zeros(m)]]);
  subject.builds(1, 0);
  // The clock stands still, so no time limit cuts the short scans off.
  vi.spyOn(performance, "now").mockReturnValue(0);
  subject.warmUp(1);
  return [...lengths];
}

test("the warm-up begins with short scans, which all have room for the pattern", () => {
  expect(lengthsScanned(500)).toEqual([567, 631, 759, 1015, 1527, 2551, 2 ** 18]);
});

test("an engine that reads memory directly, and may plan by a text's length, gets none", () => {
  expect(lengthsScanned(500, { readsDirectly: true })).toEqual([2 ** 18]);
});
