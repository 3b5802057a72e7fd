/** A run as text. Nothing here loads vega. */
import { rowsOf } from "../record/rows.js";
import type { Experiment, Run, Verdict } from "../record/run.js";
import { faultsIn } from "../record/variants.js";
import { paragraphs } from "./content/blocks.js";
import { twoSpeedsWarning } from "./content/noise.js";
import { saidOnce } from "./content/said-once.js";
import {
  aboutOf,
  blocksOf,
  everyTableOf,
  failuresOf,
  givesAdvice,
  runBlocks,
  SMOKE_WARNING,
  sectionOf,
} from "./content/section.js";
import { standingsOf } from "./content/standings.js";
import { isScored, scoredFirst, tallyOf } from "./content/verdicts.js";
import {
  briefVerdictText,
  currentScreen,
  paint,
  prose,
  type Screen,
  tableText,
  toText,
} from "./formats/text.js";

const tallyLines = (verdicts: readonly Verdict[]): string[] => [tallyOf(verdicts)].filter(Boolean);
const verdictsIn = ({ experiments }: Run): Verdict[] => experiments.flatMap(({ verdicts }) => verdicts);

/** All that the run folder's pages say. Ends with a newline. */
export function fullReport(run: Run, screen: Screen = currentScreen()): string {
  const sections = run.experiments.map((experiment) => sectionOf(experiment, run));
  const advice = saidOnce(sections.flatMap((section) => section.advice));
  return [
    ...sections.map((section) =>
      toText(section.title, blocksOf({ ...section, tables: everyTableOf(section), advice: [] }), screen),
    ),
    toText(undefined, [...runBlocks(run), ...paragraphs(tallyLines(verdictsIn(run))), ...advice], screen),
  ].join("\n");
}

/** A table's `n/a` says enough, unless the engine has no time at all. */
function faultsOf(experiment: Experiment): string[] {
  const timed = new Set(experiment.cells.flatMap(({ status, engine }) => (status === "ok" ? engine : [])));
  const rows = rowsOf(experiment).filter(
    (row) => row.cell?.status !== "unsupported" || !timed.has(row.entrant.label) || faultsIn(row).length > 0,
  );
  return failuresOf(experiment, rows);
}

/** The answer alone, with whatever puts it in doubt. Ends with a newline. */
export function briefReport(
  run: Run,
  { screen = currentScreen(), isLive = false }: { screen?: Screen; isLive?: boolean } = {},
): string {
  const wrapped = (texts: readonly string[]): string[] => texts.map((text) => prose(text, screen));
  const doubts = [...(run.scale === "smoke" ? [SMOKE_WARNING] : []), ...twoSpeedsWarning(run, isLive)];
  const parts = run.experiments.flatMap((experiment, at): string[][] => {
    const section = sectionOf(experiment, run);
    const isNewPaper = at === 0 || section.paper !== run.experiments[at - 1].spec.paper;
    const isLast = at === run.experiments.length - 1;
    const advises = givesAdvice(experiment, run);
    const usage = section.advice.filter(({ kind }) => kind === "code");
    // Among several experiments, one's verdicts are its answer.
    const isJudged = run.experiments.length > 1 && section.verdicts.length > 0;
    const tables = advises ? [standingsOf(experiment)] : isJudged ? [] : saidOnce(section.leadTables);
    return [
      [
        ...(run.kind === "compare" ? [] : [paint("bold", prose(section.title, screen), screen)]),
        ...wrapped([...(isNewPaper ? aboutOf(section) : []), ...section.answers]),
        ...wrapped([...section.warnings, ...faultsOf(experiment), ...(at === 0 ? doubts : [])]),
      ],
      ...tables.map((table) => [
        tableText({ ...table, notes: [table.notes.join(" ")].filter(Boolean) }, screen, "\n"),
      ]),
      [
        ...scoredFirst(section.verdicts).map((verdict) => briefVerdictText(verdict, screen)),
        ...wrapped(isLast ? tallyLines(verdictsIn(run).filter(isScored)) : []),
      ],
      usage.map((block) => toText(undefined, [block], screen).trimEnd()),
    ];
  });
  return `${parts.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}
