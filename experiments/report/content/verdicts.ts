/** Verdicts in words: the papers' claims, which are scored, and apart from them all else that is checked. */
import { counted, groupBy } from "../../record/numbers.js";
import type { Verdict } from "../../record/run.js";
import type { Block } from "./blocks.js";

const APART = {
  reading: "Readings of the paper's tables, not scored",
  calibration: "Calibration of our engines, not scored",
  erratum: "Errata, not scored",
  "cross-check": "Cross-checks, not scored",
  ours: "Checks of our own, not scored",
} as const;
const OUTCOMES = ["reproduced", "not reproduced", "inconclusive"] as const;

export const isScored = ({ kind = "claim" }: Verdict): boolean => kind === "claim";

/** What is not a claim of the paper's can hold or fail, but is not reproduced. */
export function outcomeOf(verdict: Verdict): string {
  if (verdict.atThisScale) return "inconclusive at this scale";
  if (isScored(verdict) || verdict.kind === "cross-check") return verdict.verdict;
  return { reproduced: "holds", "not reproduced": "does not hold", inconclusive: "inconclusive" }[
    verdict.verdict
  ];
}

/** What was found, in plain words, and why that decides nothing where it does not. */
export function findingOf({ finding, reason }: Verdict): string[] {
  return finding || reason ? [[finding ?? [], reason ?? []].flat().join(" ")] : [];
}

/** The paper's words, and the exact figures that were judged. */
export function evidenceOf({ quote, section, figure, threshold }: Verdict): string[] {
  const sentence = (text: string): string => (text.endsWith(".") ? text : `${text}.`);
  return [
    quote
      ? `The paper says: “${quote}”${section ? ` (${section === "abstract" ? section : `section ${section}`})` : ""}`
      : [],
    `Found: ${sentence(figure)}${threshold ? ` Needs: ${sentence(threshold)}` : ""}`,
  ].flat();
}

export const detailsOf = (verdict: Verdict): string[] => [...findingOf(verdict), ...evidenceOf(verdict)];

export const scoredFirst = (verdicts: readonly Verdict[]): Verdict[] =>
  verdicts.toSorted((a, b) => Number(isScored(b)) - Number(isScored(a)));

export function verdictBlocks(verdicts: readonly Verdict[]): Block[] {
  return [...groupBy(scoredFirst(verdicts), ({ kind = "claim" }) => kind)].flatMap(
    ([kind, group]): Block[] => [
      { kind: "heading", text: kind === "claim" ? "Claims" : APART[kind] },
      { kind: "verdicts", verdicts: group },
    ],
  );
}

export function tallyOf(verdicts: readonly Verdict[]): string {
  const claims = verdicts.filter(isScored);
  const counts = OUTCOMES.map(
    (outcome) => `${claims.filter(({ verdict }) => verdict === outcome).length} ${outcome}`,
  );
  const short = claims.filter(({ atThisScale }) => atThisScale).length;
  const apart = verdicts.length - claims.length;
  return [
    claims.length > 0 ? `${counted(claims.length, "claim")}: ${counts.join(", ")}.` : [],
    short > 0 ? `To judge ${short} of them, add --scale paper.` : [],
    apart > 0 ? `${counted(apart, "other check")} ${apart === 1 ? "is" : "are"} not scored.` : [],
  ]
    .flat()
    .join(" ");
}
