/** A proof in sentences, the same for the terminal and the page. */
import { counted, distinct, listOf, whole } from "../../record/numbers.js";
import { glyphsOf } from "./example.js";
import { type Candidate, isStruck, type Move, type Proof, stillOpen } from "./proof.js";
import type { Walk } from "./walk.js";

export const CAUTION =
  "This is what the reads allow, and not the engine's own variables: an engine may jump less far than it could.";

const MOST_LISTED = 6;

const matchesCounted = (count: number): string => `${whole(count)} ${count === 1 ? "match" : "matches"}`;

/** The first few, and how many more there are. */
function someOf(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return listOf(rest > 1 ? [...items.slice(0, MOST_LISTED), `${whole(rest)} more`] : items);
}

/** The reads as the subject of a verb, which is given for one and for several. */
function clause({ unit, text }: Proof, reads: readonly Move[], one: string, several: string): string {
  if (unit === "bit") return `Bits ${someOf(reads.map(({ from, to }) => `${from}–${to - 1}`))} ${several}`;
  const subject = someOf(reads.map(({ from, to }) => glyphsOf(text.subarray(from, to), unit)));
  return `${subject} ${reads.length > 1 ? several : one}`;
}

function matchOf({ unit, patterns }: Proof, { start, pattern }: Candidate): string {
  const which = patterns.length > 1 ? `of ${glyphsOf(patterns[pattern], unit)} ` : "";
  return `a match ${which}at ${unit === "bit" ? "bit " : ""}${start}`;
}

/** What some reads settled, as the rest of a sentence. */
function outcomeOf(proof: Proof, reads: readonly Move[]): string {
  const steps = reads.map(({ step }) => step);
  const settled = proof.starts.flat().filter(({ settledAt }) => steps.includes(settledAt));
  const touched = distinct(settled.filter(({ isMatch }) => !isMatch).map(({ start }) => start));
  const out = touched.filter((start) => steps.some((step) => isStruck(proof.starts[start], step))).length;
  const narrowed = touched.length - out;
  const noun = reads[0].kind === "agrees" ? "other start" : "start";
  const parts = [
    out > 0 && `${counted(out, noun)} ruled out`,
    narrowed > 0 && `${counted(narrowed, "start")} left with fewer patterns`,
  ].filter(Boolean);
  const proved = settled.filter(({ isMatch }) => isMatch).map((match) => matchOf(proof, match));
  const ending = parts.length > 0 ? `: ${parts.join(", ")}.` : ".";
  return proved.length > 0 ? `${ending} That proves ${someOf(proved)}.` : ending;
}

function differenceOf(proof: Proof, read: Move): string {
  const { text, patterns } = proof;
  const symbols = text.subarray(read.from, read.to);
  const isIn = (pattern: Uint8Array): boolean =>
    pattern.some((_, at) => symbols.every((symbol, j) => pattern[at + j] === symbol));
  const isAbsent = patterns.some(({ length }) => length >= symbols.length) && !patterns.some(isIn);
  const where = patterns.length > 1 ? "in no pattern" : "not in the pattern";
  const from = `from the ${patterns.length > 1 ? "patterns" : "pattern"} here`;
  return isAbsent
    ? clause(proof, [read], `is ${where}`, `are ${where}`)
    : clause(proof, [read], `differs ${from}`, `differ ${from}`);
}

function idlenessOf(proof: Proof, reads: readonly Move[]): string {
  const isRepeat = ({ from, to, step }: Move): boolean =>
    proof.knownAt.slice(from, to).every((at) => at < step);
  if (reads.some(({ from, to }) => from === to)) return "It reads outside the text.";
  return reads.every(isRepeat)
    ? `${clause(proof, reads, "was", "were")} read before: nothing new.`
    : `${clause(proof, reads, "tells", "tell")} nothing new about any possible start.`;
}

function reportOf(proof: Proof, { alignment: [match], step }: Move): string {
  if (match === undefined) return "It reports a match where no pattern fits.";
  const report = `It reports ${matchOf(proof, match)}`;
  if (!match.isMatch) return `${report}, but there is none.`;
  return match.settledAt > step ? `${report}, before its reads prove it.` : `${report}.`;
}

/** One move, or the moves of one alignment. */
export function wordsOf(proof: Proof, moves: readonly Move[]): string {
  const ofKind = (wanted: Move["kind"]): Move[] => moves.filter(({ kind }) => kind === wanted);
  const [agreeing, idle] = [ofKind("agrees"), ofKind("idle")];
  const sentences = new Map<Move, string>();
  if (agreeing.length > 0)
    sentences.set(agreeing[0], clause(proof, agreeing, "agrees", "agree") + outcomeOf(proof, agreeing));
  if (idle.length > 0) sentences.set(idle[0], idlenessOf(proof, idle));
  for (const read of ofKind("differs"))
    sentences.set(read, differenceOf(proof, read) + outcomeOf(proof, [read]));
  for (const report of ofKind("report")) sentences.set(report, reportOf(proof, report));
  return moves.flatMap((move) => sentences.get(move) ?? []).join(" ");
}

/** The counts up to a step. */
export function tallyOf(walk: Walk, { moves }: Proof, step: number): string {
  const count = (wanted: Move["kind"]): number =>
    moves.slice(0, step).filter(({ kind }) => kind === wanted).length;
  const bytes = counted(moves.slice(0, step).at(-1)?.bytesRead ?? 0, "byte");
  const matches = matchesCounted(step >= moves.length ? walk.matches : count("report"));
  const reads = counted(count("agrees") + count("differs") + count("idle"), "read");
  return `${bytes} read, ${matches}. ${whole(count("idle"))} of ${reads} taught nothing new.`;
}

/** Whether the reads settle every start, as a right engine's must. */
export function conclusionOf(walk: Walk, proof: Proof): string {
  const open = distinct(stillOpen(proof, proof.moves.length).map(({ start }) => String(start)));
  if (open.length > 0)
    return `The reads leave ${counted(open.length, "start")} open (${someOf(open)}), so the engine could miss a match, or has read in a way that the trace does not see.`;
  const proved = proof.starts.flat().filter(({ isMatch }) => isMatch).length;
  const doubt = proved === walk.matches ? "" : ` The engine counts ${whole(walk.matches)}.`;
  if (proof.starts.length === 0) return `The text is too short for a match.${doubt}`;
  if (proved === 0) return `The reads rule out every start.${doubt}`;
  return `The reads prove ${matchesCounted(proved)}, and rule out every other start.${doubt}`;
}

export function introductionOf({ idea, takes }: Walk, { patterns }: Proof): string {
  if (takes === "set" || patterns.length === 1) return idea;
  return `${idea} It makes a pass for each pattern, and what one pass reads counts for all.`;
}
