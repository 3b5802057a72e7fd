/** A run as text. Nothing here loads vega. */
import type { Run } from "../record/run.js";
import type { Block } from "./content/blocks.js";
import { blocksOf, runBlocks, sectionOf } from "./content/section.js";
import { tallyOf } from "./content/verdicts.js";
import { currentScreen, type Screen, toText } from "./formats/text.js";

/** Ends with a newline. */
export function terminalReport(run: Run, screen: Screen = currentScreen()): string {
  const sections = run.experiments.map((experiment) => sectionOf(experiment, run));
  const verdicts = sections.flatMap((section) => section.verdicts);
  const tally: Block[] = verdicts.length > 0 ? [{ kind: "paragraph", text: tallyOf(verdicts) }] : [];
  return [
    ...sections.map((section) => toText(section.title, blocksOf({ ...section, advice: [] }), screen)),
    toText(undefined, [...runBlocks(run), ...tally, ...sections.flatMap(({ advice }) => advice)], screen),
  ].join("\n");
}
