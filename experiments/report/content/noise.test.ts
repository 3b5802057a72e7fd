import { expect, test } from "vitest";
import { imaginedRun } from "../../record/record.fixture.js";
import { specSchema } from "../../record/spec.js";
import { toText } from "../formats/text.js";
import { fullReport } from "../terminal.js";
import { blocksOf, sectionOf } from "./section.js";

const spec = specSchema.parse({ id: "x", engines: ["a", "b"], sweep: { corpus: ["t"], n: [1000], m: [4] } });
function reportOf(b, noise) {
  const run = { ...imaginedRun(spec, (_, engine) => (engine === "b" ? b : {}), { noise }), kind: "compare" };
  return toText("x", blocksOf(sectionOf(run.experiments[0], run)), { width: 200, bold: false });
}

test("a large lead is clear however noisy the times, and a small one is not because a third engine stopped its rival", () => {
  expect(reportOf({ samples: [[10], [16], [10]] }, 0.002)).toMatch(/12.0× +clear/);
  expect(reportOf({ samples: [[0.9], [1.1], [1.03]], stoppedEarly: true }, 0.002)).toMatch(
    /1.01× +within noise/,
  );
});

test("a run says once that the machine had two speeds", () => {
  const mentions = (noise) => {
    const run = imaginedRun(spec, () => ({}), { noise });
    run.experiments.push(run.experiments[0]);
    return fullReport(run).match(/two\s+speeds/g)?.length;
  };
  expect([mentions(0.2), mentions(0.01)]).toEqual([1, undefined]);
});

test("a program with doubtful times is told the unit", () => {
  expect(reportOf({ shareOfClock: 0.001 }, 0.002)).toMatch(/b reports times.*nanoseconds/s);
});

test("against a baseline, the answer is a change with its interval", () => {
  const run = imaginedRun({ ...spec, baseline: "a" }, (_, engine) => ({ ms: engine === "b" ? 1.05 : 1 }));
  expect(fullReport({ ...run, kind: "compare" }).replace(/\s+/g, " ")).toContain(
    "b is slower than a: its time overall is +5.0% (+5.0% to +5.0%).",
  );
});

test("an engine that was stopped early is marked", () => {
  expect(reportOf({ ms: 50, samples: [[50]], stoppedEarly: true }, 0.002)).toContain("†");
});
