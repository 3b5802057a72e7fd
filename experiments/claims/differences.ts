/** How the test of a claim differs from the paper's: text, repetitions, reconstructions and forms. */
import { engines } from "../../engines/catalog.js";
import type { Claim } from "../record/claim.js";
import { nameOf } from "../record/names.js";
import { byteSizes, counted, distinct, groupBy, listOf } from "../record/numbers.js";
import { isWithin, rowsOf } from "../record/rows.js";
import type { Experiment } from "../record/run.js";
import { setsAt } from "../record/spec.js";

/** `3 rounds`, or `3 to 12 rounds`. */
function rangeOf(counts: readonly number[], noun: string): string {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return `${least < most ? `${least} to ` : ""}${counted(most, noun)}`;
}

/** Undefined where the spec does not describe the paper's set-up, or the run has none of the claim's cells. */
export function differencesOf({ checks }: Pick<Claim, "checks">, experiment: Experiment): string | undefined {
  const { spec, corpora, effort } = experiment;
  const rows = rowsOf(experiment).filter((row) =>
    checks.some(
      ({ of, to }) => isWithin(row, of) || (typeof to === "object" && isWithin(row, { ...of, ...to })),
    ),
  );
  const rounds = rows.flatMap(({ cell }) => (cell?.status === "ok" ? cell.samples.length : []));
  if (spec.original === undefined || rounds.length === 0) return undefined;
  const { text, method, reconstructed = [] } = spec.original;
  const texts = [...groupBy(rows, ({ point }) => point.corpus)].map(([name, group]) => {
    const isSynthetic = corpora.find((corpus) => corpus.name === name)?.synthetic;
    return `${byteSizes(group.map(({ point }) => point.n))} of ${isSynthetic ? "synthetic" : "real"} ${name}`;
  });
  const labels = distinct(rows.map(({ entrant }) => entrant.label));
  const named = (what: string, applies: (label: string) => boolean): string[] => {
    const names = distinct(labels.filter(applies).map((label) => nameOf(experiment, label)));
    return names.length > 0 ? [`${what}: ${listOf(names)}.`] : [];
  };
  const hasForms = (label: string): boolean =>
    engines.some(({ id, parameters }) => parameters?.form && label.split(":")[0] === id);
  const isFree = (label: string): boolean => hasForms(label) && !label.includes("form=published");
  const language = rows.every(({ entrant }) => entrant.compiler) ? "C" : "JavaScript";
  const sets = rows.map(({ point }) => setsAt(effort, point));
  const { timedSets = Infinity } = effort;
  const timed = sets.some((count) => count > timedSets) ? `, with ${timedSets} timed,` : "";
  return [
    `Text: ${listOf(texts)}, against ${text}.`,
    `Repetitions: ${rangeOf(rounds, "round")} on ${rangeOf(sets, "pattern set")}${timed} in ${language}, against ${method}.`,
    ...named("Reconstructed", (label) => reconstructed.includes(label.split(":")[0])),
    ...(labels.some(isFree) ? named("Not in the published form", isFree) : ["Forms: as published."]),
  ].join(" ");
}
