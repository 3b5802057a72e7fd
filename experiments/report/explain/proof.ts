/**
 * What an engine's reads prove. A symbol that has been read rules out a pattern at every start that would put
 * another symbol there, and a match is proved once all its symbols have been read. This follows from the trace
 * alone, so it is what the reads allow, and not the engine's own variables.
 *
 * A symbol is a byte, or for a bit engine a bit. Steps count from 1, and step 0 is before the first.
 */
import type { Unit } from "../../../engines/core/types.js";
import { symbolsOf } from "../../../engines/suite/naive.js";
import type { Step } from "../../record/trace.js";
import type { Example } from "./example.js";

/** One pattern at one start. */
export interface Candidate {
  readonly start: number;
  readonly pattern: number;
  readonly isMatch: boolean;
  /** The step that proves it or rules it out, or Infinity if none does. */
  readonly settledAt: number;
}

export interface Move {
  readonly step: number;
  /**
   * A read is `idle` if it tells nothing about a candidate that was open. Else it `agrees` with some pattern of
   * the alignment, or `differs` from all.
   */
  readonly kind: "agrees" | "differs" | "idle" | "report";
  /** The symbols read or reported, without `to`. */
  readonly from: number;
  readonly to: number;
  /** The candidates to draw, all at one start: the first that was still possible and lies over the read. */
  readonly alignment: readonly Candidate[];
  /** Up to and with this step. */
  readonly bytesRead: number;
}

export interface Proof {
  readonly unit: Unit;
  readonly text: Uint8Array;
  readonly patterns: readonly Uint8Array[];
  /** For each symbol, the step that first reads it, or Infinity. */
  readonly knownAt: readonly number[];
  /** For each start at which a pattern fits, its candidates. */
  readonly starts: readonly (readonly Candidate[])[];
  readonly moves: readonly Move[];
}

export type Mark = "agrees" | "differs" | "unknown";
export type StartState = "open" | "out" | "match";

const openAfter = (candidates: readonly Candidate[], step: number): Candidate[] =>
  candidates.filter(({ settledAt }) => settledAt > step);

export function proofOf(example: Example, unit: Unit, steps: readonly Step[]): Proof {
  const text = symbolsOf(example.text, unit);
  const patterns = example.set.map((pattern) => symbolsOf(pattern, unit));
  const lengths = patterns.map(({ length }) => length);
  const perByte = unit === "bit" ? 8 : 1;
  const spans = steps.map((step) =>
    ("at" in step
      ? [step.at * perByte, (step.at + step.length) * perByte]
      : [step.start, step.start + (lengths[step.pattern] ?? 0)]
    ).map((place) => Math.max(0, Math.min(Math.trunc(place), text.length))),
  );
  const knownAt = Array<number>(text.length).fill(Infinity);
  for (let i = steps.length - 1; i >= 0; i--) if ("at" in steps[i]) knownAt.fill(i + 1, ...spans[i]);

  const candidateOf = (start: number, pattern: number): Candidate => {
    let [isMatch, firstDifference, lastRead] = [true, Infinity, 0];
    patterns[pattern].forEach((symbol, j) => {
      lastRead = Math.max(lastRead, knownAt[start + j]);
      if (symbol === text[start + j]) return;
      isMatch = false;
      firstDifference = Math.min(firstDifference, knownAt[start + j]);
    });
    return { start, pattern, isMatch, settledAt: isMatch ? lastRead : firstDifference };
  };
  const starts = Array.from({ length: text.length - Math.min(...lengths) + 1 }, (_, start) =>
    lengths.flatMap((length, pattern) => (start + length <= text.length ? candidateOf(start, pattern) : [])),
  );

  const longest = Math.max(...lengths);
  const covers = ({ start, pattern }: Candidate, from: number, to: number): boolean =>
    start < to && start + lengths[pattern] > from;
  /** The candidates open before `step`, at the first start where one of them lies over these symbols. */
  const firstOver = (from: number, to: number, step: number): Candidate[] | undefined => {
    const isOver = (each: Candidate): boolean => each.settledAt >= step && covers(each, from, to);
    const found = starts.slice(Math.max(0, from - longest), to).find((candidates) => candidates.some(isOver));
    return found && openAfter(found, step - 1);
  };

  let bytesRead = 0;
  let alignment: readonly Candidate[] = [];
  const moves = steps.map((action, i): Move => {
    const [step, [from, to]] = [i + 1, spans[i]];
    if ("start" in action) {
      alignment = starts[action.start]?.filter(({ pattern }) => pattern === action.pattern) ?? [];
      return { step, kind: "report", from, to, alignment, bytesRead };
    }
    bytesRead += action.length;
    // A read that no possible start needs is shown against the last alignment, if it falls within that.
    alignment = firstOver(from, to, step) ?? alignment.filter((each) => covers(each, from, to));
    const isNew = knownAt
      .slice(from, to)
      .some((at, j) => at === step && firstOver(from + j, from + j + 1, step));
    const agrees = alignment.some(
      (each) => covers(each, from, to) && (each.isMatch || each.settledAt > step),
    );
    return { step, kind: !isNew ? "idle" : agrees ? "agrees" : "differs", from, to, alignment, bytesRead };
  });
  return { unit, text, patterns, knownAt, starts, moves };
}

/** A start is out once all its candidates are, and a match once one of them is proved. */
export function stateOf(candidates: readonly Candidate[], step: number): StartState {
  if (candidates.some(({ isMatch, settledAt }) => isMatch && settledAt <= step)) return "match";
  return openAfter(candidates, step).length > 0 ? "open" : "out";
}

/** True when this very step rules the start out. */
export const isStruck = (candidates: readonly Candidate[], step: number): boolean =>
  stateOf(candidates, step) === "out" && stateOf(candidates, step - 1) === "open";

/** The candidates that the steps so far have neither proved nor ruled out, by start. */
export const stillOpen = ({ starts }: Proof, step: number): Candidate[] => openAfter(starts.flat(), step);

/** How each symbol of a candidate's pattern compares with what has been read of the text. */
export function marksOf(
  { text, patterns, knownAt }: Proof,
  { start, pattern }: Candidate,
  step: number,
): Mark[] {
  return Array.from(patterns[pattern], (symbol, j) =>
    knownAt[start + j] > step ? "unknown" : symbol === text[start + j] ? "agrees" : "differs",
  );
}
