/** Turns claims and cells into verdicts. */
import type { Check, Claim } from "../record/claim.js";
import { cacheFitOf } from "../record/machines.js";
import type { Experiment, Machine, Run, Verdict } from "../record/run.js";
import { differencesOf } from "./differences.js";
import { type Figure, figuresOf, type Known, type Reading } from "./figures.js";
import { figureText, findingText, type Outcome, type Result, reasonText, thresholdText } from "./wording.js";

/** The run with its verdicts brought up to date. */
export function judgeRun(run: Run): Run {
  const experiments = run.experiments.map((experiment) => ({
    ...experiment,
    verdicts: experiment.spec.claims.map((claim) => judgeClaim(claim, experiment, run.machines)),
  }));
  return { ...run, experiments };
}

export function judgeClaim(claim: Claim, experiment: Experiment, machines: readonly Machine[]): Verdict {
  const { id, statement, quote, section, kind, checks, onShortText } = claim;
  const judged = (reading: Reading): { outcome: Outcome; results: Result[] } => {
    const results = checks.map((check) =>
      judgeCheck(
        check,
        figuresOf(check, experiment, machines, reading),
        figuresOf(check, experiment, machines, { printed: true }),
      ),
    );
    const outcomes = results.map(({ outcome }) => outcome);
    return {
      outcome:
        (["not reproduced", "inconclusive"] as const).find((each) => outcomes.includes(each)) ?? "reproduced",
      results,
    };
  };
  const { outcome, results } = judged({});
  const deciding = results.filter((result) => result.outcome === outcome);
  const isShort = onShortText !== undefined && isTextShort(experiment, machines);
  const atThisScale =
    isShort &&
    (onShortText === "inconclusive" || judged({ leastError: onShortText }).outcome === "inconclusive");
  return {
    id,
    statement,
    quote,
    section,
    kind,
    verdict: atThisScale ? "inconclusive" : outcome,
    atThisScale: atThisScale || undefined,
    finding: findingText(deciding, experiment),
    reason: reasonText(deciding, atThisScale),
    figure: results.map(figureText).join("; "),
    threshold: checks.map(thresholdText).join("; "),
    differs: differencesOf(claim, experiment),
  };
}

/** True when the scale shrank a text so far that the cache may hold it. matchbench 0.1 counted any shrinking. */
function isTextShort({ effort, points }: Experiment, machines: readonly Machine[]): boolean {
  const isFromMemory = (machine: Machine): boolean =>
    machine.build !== undefined && points.every(({ n }) => cacheFitOf(n, machine) === "spills");
  return effort.shrink > 1 && !machines.every(isFromMemory);
}

/** `printed` are the same figures from the paper's own table. */
function judgeCheck(check: Check, figures: readonly Figure[], printed: readonly Figure[]): Result {
  const known = figures.filter((figure) => figure.status === "known");
  const why = figures.find((figure) => figure.status === "unknown")?.why;
  const total = figures.length;
  const { needed, refuting } = quorumOf(check, total);
  const passes = known.filter((each) => Math.min(...margins(check, each, "worst")) >= 0).length;
  const failures = known.filter((each) => Math.min(...margins(check, each, "best")) < 0).length;
  const tally = { check, total, needed, passes, failures };
  if (known.length === 0)
    return { ...tally, outcome: "inconclusive", why: why ?? "the run has no such cells" };
  const standing = check.holds === "unrefuted" ? known.length - failures : passes;
  const outcome =
    standing >= needed ? "reproduced" : failures >= refuting ? "not reproduced" : "inconclusive";

  // The figure shown is the one that decides: the last of those needed, or else the clearest failure.
  const room = (each: Known): number =>
    Math.min(...margins(check, each, outcome === "not reproduced" ? "best" : "worst"));
  const deciding = known.sort((a, b) => room(b) - room(a))[Math.min(needed, known.length) - 1];
  const theirs = printed.find(({ place }) => place === deciding.place);
  return {
    ...tally,
    outcome,
    why,
    deciding,
    printed: theirs?.status === "known" ? theirs.estimate.value : undefined,
  };
}

/** How many cases make a check hold, and how many refute it. An even split does neither for "mostly". */
function quorumOf({ holds }: Check, total: number): { needed: number; refuting: number } {
  const majority = Math.floor(total / 2) + 1;
  if (holds === "mostly") return { needed: majority, refuting: majority };
  const needed = typeof holds === "number" ? holds : holds === "somewhere" ? 1 : total;
  return { needed, refuting: Math.max(1, total - needed + 1) };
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
