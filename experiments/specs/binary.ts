import type { CheckInput } from "../record/claim.js";
import type { SpecInput } from "../record/spec.js";
import { steps } from "./checks.js";

const LENGTHS = steps(20, 500, 40);
const BIT_ENGINES = ["bnaive", "bbm", "bsks", "bhm"];

function randomBits(gamma: number): SpecInput {
  const id = `rand${gamma}`;
  const printedCounts = (engine: string, percent: number): CheckInput => ({
    label: "our count over the printed one",
    metric: "inspections",
    of: { engine: [engine], gamma: [gamma] },
    to: "published",
    atLeast: (100 - percent) / 100,
    atMost: (100 + percent) / 100,
    slack: 0.01,
  });
  return {
    id,
    title: `Bit strings with ${gamma}% zeros`,
    paper: 'Faro and Lecroq, "Efficient Pattern Matching on Binary Strings"',
    notes: [
      "The paper does not define an inspection. Here it is one read of a text byte, per byte of the packed text, averaged over the patterns.",
      "Times are for one pattern. The patterns are dealt out among the isolates, so the intervals cover the choice of patterns too.",
    ],
    unit: "bit",
    engines: [...BIT_ENGINES, "hash8", "ebom"],
    sweep: { gamma: [gamma], n: [500_000], m: LENGTHS },
    dealSets: true,
    scales: {
      smoke: { shrink: 10, sets: 5 },
      quick: { sets: 20, isolates: 4, iterations: 1, timeMs: 20 },
      paper: { sets: 1000, iterations: 1, timeMs: 50 },
    },
    tables: [
      { id: "times", title: `Scan time on Rand(0/1)${gamma}`, timeUnit: "cs", rows: ["m"], boldBest: true },
      {
        id: "inspections",
        title: `Inspections on Rand(0/1)${gamma}`,
        metric: "inspections",
        rows: ["m"],
        where: { engine: BIT_ENGINES },
        boldBest: true,
      },
    ],
    charts: [
      { id: "times", title: `Scan time on Rand(0/1)${gamma}`, x: "m" },
      {
        id: "inspections",
        title: `Inspections on Rand(0/1)${gamma}`,
        x: "m",
        metrics: ["inspections"],
        where: { engine: BIT_ENGINES },
      },
    ],
    claims: [
      ...BIT_ENGINES.map((engine) => ({
        id: `${id}-${engine}-counts`,
        statement: `${engine.toUpperCase()} makes the printed number of inspections at every m (γ = ${gamma}).`,
        // BBM is a reconstruction, and is held to a wider band.
        checks: [printedCounts(engine, engine === "bbm" ? 15 : 3)],
      })),
      {
        id: `${id}-new-beat-old`,
        statement: `BSKS and BHM beat BBM and BNAIVE at every m (γ = ${gamma}).`,
        checks: [
          {
            label: "their time over the better rival's",
            of: { engine: ["bsks", "bhm"] },
            to: { engine: ["bbm", "bnaive"] },
            atMost: 1,
          },
        ],
      },
      {
        id: `${id}-bsks-fastest`,
        statement: `BSKS is the fastest for long patterns, from m = 260 (γ = ${gamma}).`,
        checks: [
          {
            label: "its time over the best rival's",
            of: { engine: ["bsks"], m: LENGTHS.slice(6) },
            to: { engine: ["bnaive", "bbm", "bhm", "hash8", "ebom"] },
            atMost: 1,
          },
        ],
      },
    ],
  };
}

export const binarySpecs: SpecInput[] = [randomBits(50), randomBits(70)];
