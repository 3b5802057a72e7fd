import { Command } from "commander";
import { builtInCorpora } from "../../corpora/catalog.js";
import { engines } from "../../engines/catalog.js";
import type { Engine } from "../../engines/core/types.js";
import { familyOf } from "../../experiments/harness/entrants/engine-files.js";
import { whyUnusable } from "../../experiments/harness/entrants/engine-sources.js";
import { peers } from "../../experiments/peers/index.js";
import { GROUPS, otherSpecs, paperSpecs } from "../../experiments/specs/index.js";
import { columns } from "../cli/columns.js";

const KINDS = ["single", "multi", "bits", "tuned"] as const;

function kindOf({ id, unit, takes }: Pick<Engine, "id" | "unit" | "takes">): (typeof KINDS)[number] {
  if (familyOf(id) === "tuned") return "tuned";
  return unit === "bit" ? "bits" : takes === "one" ? "single" : "multi";
}

export const command: Command = new Command("list")
  .description("Lists the engines, peers, experiments and corpora.")
  .option("--json", "print JSON, with each engine's source and parameters")
  .addHelpText(
    "after",
    `
Examples:
  matchbench list
  matchbench list --json`,
  )
  .action(async ({ json }: { json?: boolean }) => {
    const obstacles = await Promise.all(peers.map(({ id }) => whyUnusable(id)));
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
      peers: peers.map(({ id, about, needs }, i) => ({
        id,
        about,
        needs,
        usable: obstacles[i] === undefined,
      })),
      experiments: [...paperSpecs, ...otherSpecs].map(({ id, title, paper, engines: ids }) => ({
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
        ["Peer", "Is", "Here"],
        ...listing.peers.map(({ id, about, needs, usable }) => [
          id,
          about,
          usable ? "usable" : `needs ${needs}`,
        ]),
      ]),
      columns([
        ["Experiment", "Measures"],
        ...listing.experiments.map(({ id, title }) => [id, title ?? ""]),
        ...[...GROUPS].map(([id, { about }]) => [id, about]),
      ]),
      columns([["Corpus", "Is"], ...listing.corpora.map(({ id, about }) => [id, about])]),
    ];
    console.log(sections.join("\n\n"));
  });
