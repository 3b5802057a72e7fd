import { expect, test } from "vitest";
import { imaginedRun } from "../../record/record.fixture.js";
import { specSchema } from "../../record/spec.js";
import { toText } from "../formats/text.js";
import { blocksOf, sectionOf } from "./section.js";

const spec = specSchema.parse({ id: "x", engines: ["a", "b"], sweep: { corpus: ["t"], n: [1000], m: [4] } });
function reportOf(b, noise) {
  const run = { ...imaginedRun(spec, (_, engine) => (engine === "b" ? b : {}), { noise }), kind: "compare" };
  return toText("x", blocksOf(sectionOf(run.experiments[0], run)), { width: 200, bold: false });
}

test("a noisy time gets a warning with a remedy, and its lead is never clear", () => {
  expect(reportOf({ ms: 50 }, 0.002)).toMatch(/ clear/);
  expect(reportOf({ ms: 50 }, 0.002)).not.toContain("Warning");
  const noisy = reportOf({ ms: 50 }, 0.1);
  expect(noisy).toMatch(/Warning: 2 of 2 times are too noisy to use.*Close\s+other\s+programs/s);
  expect(noisy).toMatch(/×.* too noisy/);
});

test("an engine that was stopped early is marked", () => {
  expect(reportOf({ ms: 50, samples: [[50]], stoppedEarly: true }, 0.002)).toContain("†");
});
