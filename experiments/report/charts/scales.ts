/** Chooses between linear and logarithmic axes, and where their ticks go. */

import { distinct, rounded } from "../../record/numbers.js";
import type { Estimate } from "../../record/statistics.js";

export interface Scale {
  readonly type: "linear" | "log";
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
}

/** Past this ratio of largest to smallest, a linear axis presses the small values flat. */
const LOG_RATIO = 25;
/** An interval stretches its axis by at most this factor. Beyond that it is cut short. */
const MOST_STRETCH = 1.5;

const tidy = (value: number): number => rounded(value, 12);

function linearTicks(top: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(top / 6));
  const step = decade * ([1, 2, 5].find((factor) => top / (decade * factor) <= 6) ?? 10);
  return Array.from({ length: Math.ceil(tidy(top / step)) + 1 }, (_, at) => tidy(at * step));
}

function logTicks(low: number, high: number): number[] {
  const factors = high / low > 1000 ? [1] : high / low > 10 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
  const first = Math.floor(Math.log10(low));
  return Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, at) => 10 ** (first + at))
    .flatMap((decade) => factors.map((factor) => tidy(factor * decade)))
    .filter((tick) => tick >= low && tick <= high);
}

/** A linear axis starts at zero. */
export function valueScale(estimates: readonly Estimate[], wanted?: Scale["type"]): Scale {
  const extreme = (pick: typeof Math.min, part: keyof Estimate): number =>
    estimates.reduce((most, each) => pick(most, each[part]), estimates[0]?.[part] ?? 0);
  const [least, most] = [extreme(Math.min, "value"), extreme(Math.max, "value")];
  const high = Math.min(extreme(Math.max, "high"), most * MOST_STRETCH);
  if (least > 0 && (wanted ? wanted === "log" : most / least > LOG_RATIO)) {
    const low = Math.max(extreme(Math.min, "low"), least / MOST_STRETCH);
    const margin = Math.max(1.25, (high / low) ** 0.04);
    const domain = [tidy(low / margin), tidy(high * margin)] as const;
    return { type: "log", domain, ticks: logTicks(...domain) };
  }
  const ticks = linearTicks(high * 1.02 || 1);
  return { type: "linear", domain: [0, ticks[ticks.length - 1]], ticks };
}

/** Labels nearer than this share of the axis would touch. */
function leastGap(a: number, b: number): number {
  const characters = a.toLocaleString("en-US").length + b.toLocaleString("en-US").length;
  return Math.min(0.12, Math.max(0.075, 0.0105 * characters));
}

/** Ticks at the swept values, on whichever kind of axis spaces them more evenly. Round ones go first where room is short. */
export function sweepScale(values: readonly number[], isLinear: boolean = false): Scale {
  const all = distinct(values).sort((a, b) => a - b);
  const [low, high] = [all[0], all[all.length - 1]];
  const narrowest = (places: readonly number[]): number =>
    Math.min(...places.slice(1).map((place, at) => place - places[at])) /
    (places[places.length - 1] - places[0]);
  const log = !isLinear && low > 0 && high / low >= 8 && narrowest(all.map(Math.log)) > 1.5 * narrowest(all);
  const gap = (a: number, b: number): number =>
    Math.abs(log ? Math.log(a / b) / Math.log(high / low) : (a - b) / (high - low));
  const isRound = (value: number): boolean => value > 0 && Number.isInteger(tidy(Math.log10(value)));
  const ticks: number[] = [];
  for (const value of [...all.filter((each) => log && isRound(each)), low, high, ...all])
    if (ticks.every((tick) => gap(tick, value) >= leastGap(tick, value))) ticks.push(value);
  return { type: log ? "log" : "linear", domain: [low, high], ticks: ticks.sort((a, b) => a - b) };
}
