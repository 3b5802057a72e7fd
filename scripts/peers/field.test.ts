import { expect, test } from "vitest";
import { peerSpecs } from "../../experiments/specs/peers.js";
import { withRivals } from "./field.js";

const spec = { engines: ["auto", "regexp", "hyperscan"], notes: ["Its own."] };

test("a spec runs with one rival or more, and its notes name those that it lacks", () => {
  expect(withRivals(spec, () => undefined)).toEqual(spec);
  expect(withRivals(spec, (id) => (id === "regexp" ? undefined : "not installed"))).toEqual({
    engines: ["auto", "regexp"],
    notes: ["Its own.", expect.stringContaining("hyperscan (not installed)")],
  });
  expect(withRivals(spec, () => "not asked for")).toBeUndefined();
});

test("every peer spec begins with auto, and has a rival", () => {
  for (const { engines } of peerSpecs)
    expect(engines.slice(0, 2)).toEqual([expect.stringMatching(/^auto/), expect.any(String)]);
});
