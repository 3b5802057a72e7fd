/** Turns claims and cells into verdicts. */
import type { Check, Claim } from "../record/claim.js";
import type { Experiment, Machine, Run, Verdict } from "../record/run.js";
import { type Figure, figuresOf } from "./figures.js";

type Outcome = Verdict["verdict"];
type Known = Extract<Figure, { status: "known" }>;

/** The run with its verdicts brought up to date. */
export function judgeRun(run: Run): Run {
  const experiments = run.experiments.map((experiment) => ({
    ...experiment,
    verdicts: experiment.spec.claims.map((claim) => judgeClaim(claim, experiment, run.machines)),
  }));
  return { ...run, experiments };
}

export function judgeClaim(claim: Claim, experiment: Experiment, machines: readonly Machine[]): Verdict {
  const results = claim.checks.map((check) => judgeCheck(check, figuresOf(check, experiment, machines)));
  const outcomes = results.map(({ outcome }) => outcome);
  return {
    id: claim.id,
    statement: claim.statement,
    verdict:
      (["not reproduced", "inconclusive"] as const).find((each) => outcomes.includes(each)) ?? "reproduced",
    figure: results.map(({ text }, i) => `${claim.checks[i].label}: ${text}`).join("; "),
    threshold: claim.checks.map(thresholdOf).join("; "),
  };
}

function judgeCheck(check: Check, figures: readonly Figure[]): { outcome: Outcome; text: string } {
  const known = figures.filter((figure) => figure.status === "known");
  const why = figures.find((figure) => figure.status === "unknown")?.why;
  if (known.length === 0)
    return { outcome: "inconclusive", text: `no figure, as ${why ?? "the run has no such cells"}` };

  const total = figures.length;
  const needed = { everywhere: total, mostly: Math.floor(total / 2) + 1, somewhere: 1 }[check.holds];
  const passes = known.filter((each) => Math.min(...margins(check, each, "worst")) >= 0).length;
  const failures = known.filter((each) => Math.min(...margins(check, each, "best")) < 0).length;
  const outcome =
    passes >= needed ? "reproduced" : total - failures < needed ? "not reproduced" : "inconclusive";

  // The figure shown is the one that decides: the last of those needed, or else the clearest failure.
  const room = (each: Known): number =>
    Math.min(...margins(check, each, outcome === "not reproduced" ? "best" : "worst"));
  const deciding = known.sort((a, b) => room(b) - room(a))[Math.min(needed, known.length) - 1];
  const { value, low, high } = deciding.estimate;
  const interval = digits(low) === digits(high) ? "" : ` (${digits(low)} to ${digits(high)})`;
  const tally =
    total > 1
      ? ` at ${deciding.place || "its one place"}, and of ${total} places ${passes} pass and ${failures} fail`
      : "";
  return {
    outcome,
    text: `${digits(value)}${interval}${tally}${why ? `; a figure is missing, as ${why}` : ""}`,
  };
}

/** How far inside each bound the interval's worst, or best, end lies. Negative is outside. */
function margins(
  { atLeast = -Infinity, atMost = Infinity }: Check,
  { estimate, slack }: Known,
  end: "worst" | "best",
): number[] {
  const [least, most] =
    slack > 0 ? [Math.min(atLeast, 1 - slack), Math.max(atMost, 1 + slack)] : [atLeast, atMost];
  return end === "worst"
    ? [estimate.low - least, most - estimate.high]
    : [estimate.high - least, most - estimate.low];
}

function thresholdOf({ atLeast, atMost, slack, holds }: Check): string {
  const range =
    atLeast === undefined
      ? `at most ${atMost}`
      : atMost === undefined
        ? `at least ${atLeast}`
        : `${atLeast} to ${atMost}`;
  const places = { everywhere: "", mostly: " at most places", somewhere: " at some place" }[holds];
  return `${range}${slack ? ` (or a difference of ${slack})` : ""}${places}`;
}

function digits(value: number): string {
  return (Math.abs(value) < 0.005 ? 0 : value).toFixed(Math.abs(value) < 10 ? 2 : 1);
}
