import { expect, test } from "vitest";
import { variantsOf } from "./engine-names.js";
import { joinFamilies } from "./families.js";

const entrantsOf = (names) =>
  names.flatMap((written) =>
    variantsOf(written).map(({ settings }) => ({
      written,
      record: { label: [written.split(":")[0], ...settings].join(":") },
    })),
  );
const joined = (names, named) =>
  joinFamilies(entrantsOf(names), named).map(({ record }) => [
    record.label,
    ...(record.variants ?? []).map(({ mark }) => mark),
  ]);

test.each([
  [
    ["qf:q=2..4", "qf", "bm"],
    [["qf:q=2..4", "2", "3", "4"], ["qf"], ["bm"]],
  ],
  [["mag:q=2..3:U=4:k=1..2"], [["mag:q=2..3:U=4:k=1..2", "2,1", "2,2", "3,1", "3,2"]]],
  [
    ["a/wfr.c", "a/wfrq2.c", "a/wfr12.c"],
    [["a/wfr*.c", "", "12"], ["a/wfrq2.c"]],
  ],
  [
    ["a/x2.c", "b/x3.c", "a/x4.ts", "a/x5y.c"],
    [["a/x2.c"], ["b/x3.c"], ["a/x4.ts"], ["a/x5y.c"]],
  ],
  [["./x1.c:Q=1..2", "./x2.c:Q=1..2"], [["./x*.c:Q=1..2", "1,1", "1,2", "2,1", "2,2"]]],
  [
    ["hash8", "qf:q=2", "qf:q=3"],
    [["hash8"], ["qf:q=2"], ["qf:q=3"]],
  ],
  [
    ["qf:q=2..3", "qf:q=2..3"],
    [
      ["qf:q=2..3", "2", "3"],
      ["qf:q=2..3#2", "2", "3"],
    ],
  ],
])("%j", (names, families) => expect(joined(names)).toEqual(families));

test("a spec's families come before those of the names", () => {
  const names = ["qf:q=2", "qf:q=4", "./a1.c", "./a2.c", "./b.c"];
  expect(joined(names, { QF: ["qf:q=2", "qf:q=4"], Mine: ["./a*.c", "./b.c"] })).toEqual([
    ["QF", "2", "4"],
    ["Mine", "a1.c", "a2.c", "b.c"],
  ]);
});

test.each([
  [{ F: ["kmq"] }, 'Did you mean "kmp"?'],
  [{ F: ["bm"], G: ["bm"] }, "stands twice"],
  [{ kmp: ["bm"] }, "both called"],
])("%j is refused", (named, words) => expect(() => joined(["bm", "kmp"], named)).toThrow(words));

test("a change to any variant's code changes the family's hash", () => {
  const entrants = entrantsOf(["./a1.c", "./a2.c"]);
  const before = joinFamilies(entrants)[0].record.sha256;
  entrants[1].record.sha256 = "edited";
  expect(joinFamilies(entrants)[0].record.sha256).not.toBe(before);
});
