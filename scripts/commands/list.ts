import { Command } from "commander";
import { builtInCorpora } from "../../corpora/catalog.js";
import { engines } from "../../engines/catalog.js";
import type { Engine } from "../../engines/core/types.js";
import { familyOf } from "../../experiments/harness/engine-files.js";
import { paperSpecs } from "../../experiments/specs/index.js";
import { columns } from "../cli/columns.js";

const KINDS = ["single", "multi", "bits", "tuned"] as const;

function kindOf({ id, unit, takes }: Pick<Engine, "id" | "unit" | "takes">): (typeof KINDS)[number] {
  if (familyOf(id) === "tuned") return "tuned";
  return unit === "bit" ? "bits" : takes === "one" ? "single" : "multi";
}

export const command: Command = new Command("list")
  .description("Lists the engines, experiments and corpora.")
  .option("--json", "print JSON, with each engine's source and parameters")
  .addHelpText(
    "after",
    `
Examples:
  matchbench list
  matchbench list --json`,
  )
  .action(({ json }: { json?: boolean }) => {
    const rank = (engine: Engine): number => KINDS.indexOf(kindOf(engine));
    const listing = {
      engines: engines
        .toSorted((a, b) => rank(a) - rank(b))
        .map(({ id, unit, takes, source, shortest = 1, parameters = {} }) => ({
          id,
          kind: kindOf({ id, unit, takes }),
          unit,
          takes,
          shortest,
          source,
          parameters,
        })),
      experiments: paperSpecs.map(({ id, title, paper, engines: ids }) => ({
        id,
        title,
        paper,
        engines: ids,
      })),
      corpora: builtInCorpora.map(({ name, about }) => ({ id: name, about })),
    };
    if (json) return console.log(JSON.stringify(listing, null, 2));
    const engineRows = listing.engines.map(({ id, kind, unit, takes, parameters }) => [
      id,
      kind,
      takes === "one" ? `one ${unit} pattern` : `a set of ${unit} patterns`,
      Object.keys(parameters).join(", "),
    ]);
    const sections = [
      columns([["Engine", "Kind", "Takes", "Parameters"], ...engineRows]),
      columns([
        ["Experiment", "Measures"],
        ...listing.experiments.map(({ id, title }) => [id, title ?? ""]),
        ["all", "Every one of these"],
      ]),
      columns([["Corpus", "Is"], ...listing.corpora.map(({ id, about }) => [id, about])]),
    ];
    console.log(sections.join("\n\n"));
  });
