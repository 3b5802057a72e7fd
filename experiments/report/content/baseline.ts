/** What a report says of each engine's change from the baseline. */
import {
  type Case,
  type Comparison,
  comparisonsOf,
  FALSE_ALARMS,
  isFaster,
  isSlower,
} from "../../record/baseline.js";
import { nameOf } from "../../record/names.js";
import { counted } from "../../record/numbers.js";
import { rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import type { Estimate } from "../../record/statistics.js";
import { labelOf, missingAxes } from "./axes.js";
import { entries, left, right, type Table } from "./blocks.js";
import { settingOf } from "./captions.js";

const percent = (ratio: number): string =>
  `${ratio < 1 ? "−" : "+"}${Math.abs(100 * (ratio - 1)).toFixed(1)}%`;
const intervalOf = ({ low, high }: Estimate): string => `${percent(low)} to ${percent(high)}`;
const wordFor = ({ low, high }: Estimate): string =>
  low > 1 ? "slower" : high < 1 ? "faster" : "no change shown";

function sentenceOf(comparison: Comparison, experiment: Experiment): string {
  const { label, cases, overall } = comparison;
  const [name, base] = [label, experiment.spec.baseline ?? ""].map((each) => nameOf(experiment, each));
  const gaps = cases.flatMap(({ gap }) => gap ?? []);
  if (overall === undefined) return `${name} could not be judged: ${gaps[0] ?? "it supports no case"}.`;
  const [slower, faster] = [isSlower(comparison), isFaster(comparison)];
  const where = overall.low > 1 || overall.high < 1 ? "" : " in some cases";
  const finding =
    slower && faster
      ? `is slower than ${base} in some cases and faster in others`
      : slower || faster
        ? `is ${slower ? "slower" : "faster"} than ${base}${where}`
        : `shows no change from ${base}`;
  const unjudged = gaps.length > 0 ? ` ${counted(gaps.length, "case")} could not be judged.` : "";
  return `${name} ${finding}: its time overall is ${percent(overall.value)} (${intervalOf(overall)}).${unjudged}`;
}

/** A sentence for each engine. None where the spec has no baseline. */
export function baselineAnswers(experiment: Experiment): string[] {
  return comparisonsOf(experiment).map((comparison) => sentenceOf(comparison, experiment));
}

const isNews = ({ ratio }: Case): boolean => !ratio || ratio.low > 1 || ratio.high < 1;

/** With `isBrief`, only what the sentences leave open: the cases of a sweep that changed or could not be judged. */
export function baselineTables(experiment: Experiment, isBrief: boolean = false): Table[] {
  const rows = rowsOf(experiment);
  const axes = missingAxes(rows, ["engine"]);
  const lines = comparisonsOf(experiment).flatMap(({ label, cases, overall }) =>
    [
      ...cases
        .filter((each) => !isBrief || (axes.length > 0 && isNews(each)))
        .map(({ row, ratio, gap }) => ({ place: labelOf(row, axes) || "all", ratio, gap })),
      ...(!isBrief && cases.length > 1 && overall
        ? [{ place: "overall", ratio: overall, gap: undefined }]
        : []),
    ].map(({ place, ratio, gap }) =>
      entries(
        nameOf(experiment, label),
        place,
        ...(ratio
          ? [percent(ratio.value), intervalOf(ratio), wordFor(ratio)]
          : ["", "", `not judged: ${gap}`]),
      ),
    ),
  );
  if (lines.length === 0) return [];
  return [
    {
      kind: "table",
      id: "baseline",
      title: `Scan time as a change from that of ${nameOf(experiment, experiment.spec.baseline ?? "")}${isBrief ? ", in the cases that changed or could not be judged" : ""}`,
      caption: settingOf(experiment, rows, "measured"),
      columns: [left("engine"), left("case"), right("change"), right("interval"), left("finding")],
      keys: 2,
      rows: lines,
      notes: [
        `The intervals are for this machine as it was during this run. All those of one engine hold together in ${100 - 100 * FALSE_ALARMS} runs of 100.`,
      ],
    },
  ];
}
