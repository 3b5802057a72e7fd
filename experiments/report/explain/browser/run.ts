/** A panel for each engine that the fields name: run now if it is built in, and else as it was recorded. */
import { resolveEngine } from "../../../../engines/catalog.js";
import { InputError, messageOf } from "../../../../engines/core/errors.js";
import { traceReads } from "../../../harness/runners/threads/counting.js";
import { type Example, exampleOf, writtenOf } from "../example.js";
import type { PageData } from "../page.js";
import { proofOf } from "../proof.js";
import { failed, refuseUnfit, type Walk, walkOf, withoutRepeat } from "../walk.js";
import { type Panel, refusalPanel, walkPanel } from "./panel.js";

function run(name: string, example: Example, { ideas }: PageData): Walk {
  const configured = resolveEngine(withoutRepeat(name));
  const { id, unit, takes, readsDirectly } = configured.engine;
  const shown = { name, idea: ideas[id], unit, takes, readsDirectly };
  refuseUnfit(shown, example);
  return walkOf(shown, traceReads(configured, example.text, example.set));
}

function replayed(walk: Walk, example: Example, { opening }: PageData): Panel {
  const original = exampleOf(opening);
  const [then, now] = [original, example].map((each) => JSON.stringify(writtenOf(each, "bits", [])));
  const notice =
    "This page cannot run this engine, so it still shows the text and patterns that it was recorded on. Run matchbench explain again for the new ones.";
  return walkPanel(walk, proofOf(original, walk.unit, walk.steps), then === now ? "" : notice);
}

export function panelOf(name: string, example: Example, data: PageData): Panel {
  const recorded = data.recorded.find((walk) => walk.name === name);
  if (recorded) return replayed(recorded, example, data);
  try {
    const walk = run(name, example, data);
    return walkPanel(walk, proofOf(example, walk.unit, walk.steps));
  } catch (error) {
    return refusalPanel(name, (error instanceof InputError ? error : failed(name, messageOf(error))).message);
  }
}
