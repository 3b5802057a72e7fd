/** How to search with the engine that won a comparison. */
import { isBuiltIn } from "../../../corpora/catalog.js";
import { splitSource } from "../../../corpora/coded/coders.js";
import { engines } from "../../../engines/catalog.js";
import type { Row } from "../../record/rows.js";
import type { Experiment, Run } from "../../record/run.js";
import type { Spec } from "../../record/spec.js";
import { asOperand, flagWords, shellCommand } from "../plain.js";
import { contestOf, fastestFirst, rankingOf } from "./advice.js";
import type { Block } from "./blocks.js";

const isPlain = (source: string): boolean => splitSource(source).coder === undefined;

const isInLibrary = (name: string): boolean => engines.some(({ id }) => id === name.split(":")[0]);
/** A label that is given twice ends in a number. */
const engineOf = ({ entrant }: Row): string => entrant.label.replace(/#\d+$/, "");

/** The library has no `dna`. */
function callOf({ patterns: { ignoreCase, dna } }: Spec, engine: string): string[] {
  const options = `engine: ${JSON.stringify(engine)}${ignoreCase ? ", ignoreCase: true" : ""}`;
  return dna ? [] : [`createMatcher(patterns, { ${options} })`];
}

/** The arguments that make `search` read the text and the patterns as the comparison did. */
function searchWords({ sweep, format, patterns }: Spec, engine: string): string[] {
  const { file = "FILE", moreFiles = [], column, encoding, escapes, ignoreCase, dna } = patterns;
  return [
    "search",
    asOperand(sweep.corpus?.find((source) => isPlain(source) && !isBuiltIn(source)) ?? "TEXT"),
    ...[file, ...moreFiles].flatMap((each) => ["--patterns", each]),
    ...flagWords({ "pattern-format": patterns.format, column, format }),
    ...flagWords({
      hex: encoding === "hex",
      bits: encoding === "bits",
      escapes,
      "ignore-case": ignoreCase,
      dna,
    }),
    // Unless an engine is named, `search` may use shorter stretches of a pattern with IUPAC codes.
    ...flagWords({ engine: engine === "auto" ? undefined : engine }),
  ];
}

/** For the fastest engine that `search` and the library have, and that counts in the comparison's unit. */
export function usageOf(experiment: Experiment, { launcher, machines }: Run): Block[] {
  const { spec } = experiment;
  const timed = fastestFirst(contestOf(experiment).rows);
  const usable = timed.filter(
    ({ row }) => isPlain(row.point.corpus) && row.entrant.unit === spec.unit && isInLibrary(engineOf(row)),
  );
  const [best] = rankingOf(usable);
  if (best === undefined) return [];
  const engine = engineOf(usable.filter((each) => each.engine === best.engine)[0].row);
  const command = shellCommand(searchWords(spec, engine), launcher, machines[0].platform);
  const isLeader = best.engine === rankingOf(timed)[0].engine;
  return [
    {
      kind: "code",
      text: `To use ${engine}${isLeader ? "" : ", the fastest that matchbench itself can use for this search"}:`,
      lines: [
        ...callOf(spec, engine),
        ...(spec.patterns.file !== undefined || spec.patterns.dna ? [command] : []),
      ],
    },
  ];
}
