/** One engine against each of the others, over all the points of an experiment. */
import { geometricMean } from "simple-statistics";
import { figure, groupBy } from "../../record/numbers.js";
import { rowsOf } from "../../record/rows.js";
import type { Experiment } from "../../record/run.js";
import { labelOf, missingAxes } from "./axes.js";
import { entries, left, right, type Table } from "./blocks.js";
import { handicapsOf, settingOf } from "./captions.js";
import { estimateOf } from "./values.js";

/** None where the spec names no engine, or the run has no rival for it. */
export function versusTables(experiment: Experiment): Table[] {
  const { spec, points } = experiment;
  const rows = rowsOf(experiment);
  const byEngine = groupBy(rows, ({ entrant }) => entrant.label);
  const ours = byEngine.get(spec.versus ?? "");
  if (ours === undefined) return [];
  const axes = missingAxes(rows, ["engine"]);
  const lines = [...byEngine].flatMap(([rival, theirs]) => {
    const leads = theirs
      .map((row, i) => {
        const [a, b] = [ours[i], row].map((each) => estimateOf(each, "speed", "measured")?.value);
        return { row, lead: Number(a) / Number(b) };
      })
      .filter(({ lead }) => lead > 0)
      .sort((a, b) => a.lead - b.lead);
    if (rival === spec.versus || leads.length === 0) return [];
    return [
      entries(
        labelOf(theirs[0], ["engine"]),
        figure(geometricMean(leads.map(({ lead }) => lead))),
        `${leads.length} of ${points.length}`,
        String(leads.filter(({ lead }) => lead < 1).length),
        figure(leads[0].lead),
        labelOf(leads[0].row, axes),
      ),
    ];
  });
  if (lines.length === 0) return [];
  return [
    {
      kind: "table",
      id: "versus",
      title: `${spec.versus} against each other engine`,
      caption: `Scan speed of ${spec.versus} as a multiple of the other's. ${settingOf(experiment, rows, "measured")}`,
      columns: [
        left("against"),
        right("geometric mean"),
        right("cases"),
        right("lost"),
        right("least"),
        left("least at"),
      ],
      keys: 1,
      rows: lines,
      notes: ["Only cases in which both engines have a time count.", ...handicapsOf(experiment, rows)],
    },
  ];
}
