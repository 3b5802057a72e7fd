import { expect, test } from "vitest";
import { engines } from "../../../engines/catalog.js";
import { imaginedRun } from "../../record/record.fixture.js";
import { rowsOf } from "../../record/rows.js";
import { specSchema } from "../../record/spec.js";
import { handicapsOf } from "./captions.js";
import { runtimeOf } from "./runtimes.js";

test.each([
  ["qf:q=4", "JavaScript in V8"],
  ["./mine.ts:w=3", "JavaScript in V8"],
  ["regexp", "JavaScript in V8"],
  ["epsm:q=4#2", "WebAssembly"],
  ["auto-ignore-case", "WebAssembly"],
  ["./epsm.c", "C"],
  ["hyperscan", "C"],
  ["memchr", "Rust"],
  ["ripgrep", "A program"],
  ["./mine.py", "A program"],
])("%s runs as %s", (label, runtime) => expect(runtimeOf({ label })).toBe(runtime));

test("no engine that reads memory directly is called JavaScript", () => {
  for (const { id, readsDirectly = false } of engines)
    expect(runtimeOf({ label: id }) !== "JavaScript in V8", id).toBe(readsDirectly);
});

test("runtimes are named just where they are mixed", () => {
  const notesOn = (...names) => {
    const spec = specSchema.parse({ id: "x", engines: names, sweep: { corpus: ["dna"], n: [99], m: [8] } });
    const [experiment] = imaginedRun(spec, () => ({})).experiments;
    return handicapsOf(experiment, rowsOf(experiment));
  };
  expect(notesOn("bm", "./mine.ts")).toEqual([]);
  expect(notesOn("bm", "./a.c", "qf", "simd")).toEqual([
    "C: a.c. WebAssembly: simd. JavaScript in V8: bm, qf.",
  ]);
});
