import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { meanInspections, randomBits } from "./bits.fixture.js";

// The paper's text is 25 times as long, where a pattern's own occurrence adds next to nothing to the count.
// So these patterns are cut from other bits of the same kind.
describe.each([50, 70])("Faro and Lecroq's inspections on Rand(0/1)%i", (gamma) => {
  const bits = randomBits(60_000, gamma);
  const rows = parse(readFileSync(new URL(`../../results/published/rand${gamma}.csv`, import.meta.url)), {
    columns: true,
  });
  const chosen = rows.filter(
    (row) => row.inspections_per_byte !== "" && ["20", "100", "500"].includes(row.m),
  );

  test.each(chosen)("$engine at m = $m", ({ engine, m, inspections_per_byte }) => {
    const printed = Number(inspections_per_byte);
    const count = engine === "bnaive" ? 60 : 300;
    const measured = meanInspections(
      engine,
      bits.subarray(0, 20_000),
      bits.subarray(20_000),
      Number(m),
      count,
    );
    const tolerance = engine === "bbm" ? 0.15 * printed : Math.max(0.03 * printed, 0.01);
    expect(Math.abs(measured - printed)).toBeLessThanOrEqual(tolerance);
  });
});
