import { expect, test, vi } from "vitest";
import { viewOf } from "../core/view.js";
import { Automaton } from "../shared/automaton.js";
import { compiled } from "../suite/suite.fixture.js";
import { candidatesIn, cutFrom, expectRight, longText } from "./tuned.fixture.js";

const text = longText(100_000, "packed", 26);

test.each([
  ["epsm", 1, 3, "rare-bytes k=3", 1e-3],
  ["epsm", 1, 15, "rare-bytes k=4", 1e-4],
  ["epsm", 1, 16, "sampling q=8 stride=8", 1e-3],
  ["epsm", 1, 71, "sampling q=8 stride=56", 1e-3],
  ["epsm", 1, 4096, "sampling q=8 stride=4088", 1e-3],
  ["mpssef", 10, 1024, "sampling q=8 stride=1016", 1e-3],
  ["mpssef", 100, 32, "sampling q=8 stride=24", 3e-3],
  ["mpssef:q=4", 100, 32, "sampling q=4 stride=28", 5e-3],
])(
  "%s with %i patterns of %i bytes filters by %s, and passes under %f of the text",
  (id, r, m, method, share) => {
    const patterns = cutFrom(text, r, m);
    const matcher = compiled(id, patterns);
    expect(matcher.parameters.method).toBe(method);
    expect(candidatesIn(matcher, text)).toBeLessThan(share * text.length);
    expectRight(matcher, text, patterns);
  },
);

test("they never hand over to the automaton, even where the matches outgrow their list", () => {
  const fallback = vi.spyOn(Automaton.prototype, "run");
  const patterns = Array.from({ length: 30 }, (_, i) => new Uint8Array(16 + i));
  expect(compiled("mpssef", patterns).count(viewOf(new Uint8Array(50_000)))).toBe(30 * 49_985 - 435);
  expect(fallback).not.toHaveBeenCalled();
});
