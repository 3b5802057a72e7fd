/** A judged check in words: exactly, for the record, and plainly, for a reader who has not seen the spec. */
import type { Check } from "../record/claim.js";
import { definitionOf } from "../record/metrics.js";
import { nameOf } from "../record/names.js";
import { counted, whole } from "../record/numbers.js";
import type { Experiment, Verdict } from "../record/run.js";
import type { Axis } from "../record/terms.js";
import type { Known } from "./figures.js";

export type Outcome = Verdict["verdict"];

export interface Result {
  readonly check: Check;
  readonly outcome: Outcome;
  /** The check's cases: how many there are, must pass, surely pass and surely fail. */
  readonly total: number;
  readonly needed: number;
  readonly passes: number;
  readonly failures: number;
  /** The case that decides, where any has a figure. */
  readonly deciding?: Known;
  /** The same figure from the paper's own table. */
  readonly printed?: number;
  /** Why a case has no figure. */
  readonly why?: string;
}

function digits(value: number): string {
  return (Math.abs(value) < 0.005 ? 0 : value).toFixed(Math.abs(value) < 10 ? 2 : 1);
}

/** A mean can hide cases on the other side of the threshold. */
function missesWithin({ atLeast = -Infinity, atMost = Infinity }: Check, { parts = [] }: Known): string {
  const misses = parts.filter((part) => part < atLeast || part > atMost).length;
  if (misses === 0 || misses === parts.length) return "";
  const range = `${digits(Math.min(...parts))} to ${digits(Math.max(...parts))}`;
  return `. The ${parts.length} values in this mean run from ${range}, and the threshold is missed by ${misses}`;
}

export function figureText({ check, total, passes, failures, deciding, printed, why }: Result): string {
  if (deciding === undefined) return `${check.label}: no figure, as ${why}`;
  const { value, low, high } = deciding.estimate;
  const interval = digits(low) === digits(high) ? "" : ` (${digits(low)} to ${digits(high)})`;
  const paper = printed === undefined ? "" : `, where the paper's table gives ${digits(printed)}`;
  const open = total - passes - failures;
  const rest = [failures > 0 ? `fails in ${failures}` : [], open > 0 ? `is open in ${open}` : []].flat();
  const tally =
    total > 1
      ? `. It holds in ${passes} of ${total} cases${rest.map((part) => ` and ${part}`).join("")}`
      : "";
  const place = total > 1 && deciding.place ? ` at ${deciding.place}` : "";
  return `${check.label}: ${digits(value)}${interval}${place}${paper}${missesWithin(check, deciding)}${tally}${why ? `; a figure is missing, as ${why}` : ""}`;
}

function rangeText({ atLeast, atMost }: Check, show: (bound: number) => string): string {
  if (atLeast !== undefined && atMost !== undefined) return `${show(atLeast)} to ${show(atMost)}`;
  return atLeast === undefined ? `at most ${show(Number(atMost))}` : `at least ${show(atLeast)}`;
}

const PLACES = {
  everywhere: "",
  mostly: " in most cases",
  somewhere: " in some case",
  unrefuted: " as far as the intervals can tell",
} as const;

export function thresholdText(check: Check): string {
  const { slack, holds } = check;
  const places = typeof holds === "number" ? ` in ${counted(holds, "case")}` : PLACES[holds];
  return `${rangeText(check, String)}${slack ? ` (or a difference of ${slack})` : ""}${places}`;
}

const AXIS_NOUNS: Readonly<Record<Axis, string>> = {
  engine: "engine",
  corpus: "text",
  parameter: "parameter",
  n: "text's length",
  m: "pattern's length",
  r: "number of patterns",
  gamma: "share of zeros",
  sigma: "alphabet's size",
};

function nounOf(metric: Check["metric"]): string {
  return metric === "time" || metric === "reads" ? metric : definitionOf(metric).title.toLowerCase();
}

/** What a doubling does to a quantity that grows with this exponent, in whole percent. */
const changeOf = (exponent: number): number => Math.round(100 * (2 ** exponent - 1));

const signed = (exponent: number): string =>
  `${changeOf(exponent) < 0 ? "−" : "+"}${whole(Math.abs(changeOf(exponent)))}%`;

const isGrowth = ({ reduce }: Check): boolean => reduce?.by === "growth";

function changeText(exponent: number, qualifier: string = ""): string {
  const change = changeOf(exponent);
  return change === 0
    ? "no change"
    : `a ${change < 0 ? "cut" : "rise"} of ${qualifier}${whole(Math.abs(change))}%`;
}

function needText(check: Check): string {
  const { atLeast, atMost } = check;
  if (!isGrowth(check)) return rangeText(check, String);
  const bound = atLeast ?? Number(atMost);
  if ((atLeast === undefined) === (atMost === undefined) || changeOf(bound) === 0)
    return `a change of ${rangeText(check, signed)}`;
  return changeText(bound, bound > 0 === (atMost === undefined) ? "at least " : "at most ");
}

function subjectOf({ metric, of, to }: Check, experiment: Experiment): string {
  if (to !== undefined) return `the ratio in ${nounOf(metric)}`;
  const owner = of.engine?.length === 1 ? ` of ${nameOf(experiment, String(of.engine[0]))}` : "";
  return `the ${nounOf(metric)}${owner}`;
}

function valuePhrase(check: Check, value: number, experiment: Experiment): string {
  const { label, metric, to, step, reduce } = check;
  const subject = subjectOf(check, experiment);
  if (reduce?.by === "growth") {
    const cause = reduce.against ? nounOf(reduce.against) : AXIS_NOUNS[reduce.along[0]];
    const change = changeOf(value);
    if (change === 0) return `doubling the ${cause} does not change ${subject}`;
    return `doubling the ${cause} ${change < 0 ? "cuts" : "raises"} ${subject} by ${whole(Math.abs(change))}%`;
  }
  if (step) return `one step up in the ${AXIS_NOUNS[step]} multiplies ${subject} by ${digits(value)}`;
  // A ratio's label has the form "A over B", or "mean of A over B".
  const [, mean, over, under] = (to && /^(mean of )?(.+?),? over (.+)$/.exec(label)) || [];
  if (under === undefined) return `${label}: ${digits(value)}`;
  return `${over}${metric === "time" ? " is" : ":"} ${digits(value)} times ${under}${mean ? " on average" : ""}`;
}

function phraseOf(result: Result, experiment: Experiment): string[] {
  const { check, outcome, total, needed, passes, failures, deciding, printed } = result;
  if (deciding === undefined) return [];
  const isWeakest = needed === total && passes === total;
  return [
    [
      valuePhrase(check, deciding.estimate.value, experiment),
      total > 1 && deciding.place ? ` (${isWeakest ? `the weakest of ${total} cases` : deciding.place})` : "",
      printed === undefined
        ? ""
        : `; the paper's table gives ${(isGrowth(check) ? changeText : digits)(printed)}`,
      outcome === "not reproduced" ? `. The claim needs ${needText(check)}` : "",
      outcome === "not reproduced" && total > 1 ? `, and misses that in ${failures} of ${total} cases` : "",
      outcome === "reproduced" && passes < total ? `. It surely holds in ${passes} of ${total} cases` : "",
    ].join(""),
  ];
}

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

/** `results` are those that decide the verdict: all of them where it holds, and otherwise any one is enough. */
export function findingText(results: readonly Result[], experiment: Experiment): string | undefined {
  const shown = results[0].outcome === "reproduced" ? results : results.slice(0, 1);
  return shown.flatMap((result) => phraseOf(result, experiment).map(sentence)).join(" ") || undefined;
}

/** Why the verdict is inconclusive, where it is. */
export function reasonText([result]: readonly Result[], atThisScale: boolean): string | undefined {
  const { check, outcome, total, needed, passes, deciding, why } = result;
  if (outcome === "inconclusive" && why !== undefined)
    return `${deciding ? "A figure is missing" : "There is no figure"}, as ${why}.`;
  if (atThisScale) return "The text is too short to judge at this scale.";
  if (outcome !== "inconclusive" || deciding === undefined) return undefined;
  const { low, high } = deciding.estimate;
  const limit = [check.atLeast, check.atMost].find(
    (bound) => bound !== undefined && low <= bound && bound <= high,
  );
  if (limit === undefined)
    return `It surely holds in ${passes} of ${counted(total, "case")}, and must in ${needed}.`;
  const show = isGrowth(check) ? signed : digits;
  return `Its interval, ${show(low)} to ${show(high)}, spans the limit of ${show(limit)}.`;
}
