/** The playground: one offline page, which holds the built-in engines and runs them on what its fields say. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { engines } from "../../../engines/catalog.js";
import { PACKAGE_ROOT } from "../../package-root.js";
import { html } from "../formats/html.js";
import { documentHtml } from "../page/document.js";
import { STYLE } from "../page/style.js";
import { SPELLINGS, type Written } from "./example.js";
import { ideaOf } from "./ideas.js";
import { FIRST_LOOK, PAPERS, type Preset, WORST_CASES } from "./presets.js";
import { MARK_SIGNS, START_SIGNS } from "./signs.js";
import { EXPLAIN_STYLE } from "./style.js";
import type { Walk } from "./walk.js";
import { CAUTION } from "./words.js";

/** What the page's script is told. */
export interface PageData {
  /** What the page shows when its address says nothing. */
  readonly opening: Written;
  /** The walks through `opening` of the engines that the page cannot run. */
  readonly recorded: readonly Walk[];
  /** By id. */
  readonly ideas: Readonly<Record<string, string>>;
}

export const PAGE_TITLE = "matchbench: explain";

/** scripts/build/bundle.mjs makes it from browser/. */
const SCRIPT_FILE = join(PACKAGE_ROOT, "dist", "experiments", "report", "explain", "browser", "main.js");

const options = (values: readonly string[]): string =>
  values.map((value) => `<option>${html(value)}</option>`).join("");
const titles = (presets: readonly Preset[]): string => options(presets.map(({ title }) => title));

function choicesHtml(legend: string, names: readonly string[]): string {
  const boxes = names.map(
    (name) => `<label><input type="checkbox" value="${html(name)}">${html(name)}</label>`,
  );
  return names.length > 0 ? `<fieldset><legend>${legend}</legend>${boxes.join("")}</fieldset>` : "";
}

function formHtml(recorded: readonly Walk[]): string {
  const traceable = engines.filter(({ readsDirectly }) => !readsDirectly);
  const ids = (unit: string, takes?: string): string[] =>
    traceable
      .filter((each) => each.unit === unit && each.takes === (takes ?? each.takes))
      .map(({ id }) => id)
      .sort();
  const code = 'spellcheck="false" autocapitalize="off"';
  return `<form autocomplete="off">
<label class="whole">Text<textarea id="text" rows="1" ${code}></textarea></label>
<label>Patterns, one a line<textarea id="patterns" rows="1" ${code}></textarea></label>
<label>Both written as<select id="spelling">${options(SPELLINGS)}</select></label>
<label class="whole">Engines, with any parameters<input id="engines" ${code}></label>
<label class="whole">Or take an example<select id="preset"><option value="">Your own</option>${titles([FIRST_LOOK])}
<optgroup label="From the papers">${titles(PAPERS)}</optgroup><optgroup label="Worst cases">${titles(WORST_CASES)}</optgroup></select></label>
<details><summary>Choose engines</summary>
${choicesHtml(
  "Recorded",
  recorded.map(({ name }) => name),
)}
${choicesHtml("One pattern", ids("byte", "one"))}
${choicesHtml("Sets of patterns", ids("byte", "set"))}
${choicesHtml("Bit patterns", ids("bit"))}</details>
<p id="problem" class="notice" role="alert"></p></form>`;
}

const KEY = [
  ["now", "A", "read at this step"],
  ["once", "A", "read once"],
  ["again", "A", "read again"],
  ["agrees", MARK_SIGNS.agrees, "agrees"],
  ["differs", MARK_SIGNS.differs, "differs"],
  ["unknown", "A", "not yet known"],
  ["open", START_SIGNS.open, "a possible start"],
  ["struck", START_SIGNS.out, "ruled out by this read"],
  ["out", START_SIGNS.out, "ruled out before"],
  ["match", START_SIGNS.match, "a match"],
].map(([state, sign, meaning]) => `<span><samp class="${state}">${sign}</samp> ${meaning}</span>`);

export function playgroundHtml(opening: Written = FIRST_LOOK, recorded: readonly Walk[] = []): string {
  const ideas = Object.fromEntries(engines.map(({ id }) => [id, ideaOf(id)]));
  const data: PageData = { opening, recorded, ideas };
  const body = `<header><h1>What each read proves</h1>
<p>A byte that has been read rules out every start at which the pattern has another byte there. ${html(CAUTION)}</p></header>
<noscript><p class="notice">This page runs the engines itself, so it needs JavaScript.</p></noscript>
${formHtml(recorded)}
<div class="controls"><button id="back">Back</button><button id="play">Play</button><button id="next">Next</button>
<input id="step" type="range" min="0" max="0" value="0" autocomplete="off" aria-label="Step"><output id="place"></output></div>
<main id="walks" data-page="${html(JSON.stringify(data))}"></main>
<footer><p class="key">${KEY.join("")}</p>
<p class="note">At each step, every engine makes one read or reports one match. The pattern stands at the first start that was still possible and that the read touches, and “next” is the first that is possible after it. Bytes beyond ASCII are in hex.</p>
<p class="note">Keys: ← and → step, Space plays and pauses, Home and End jump, and Esc leaves a field. The address holds all that you set, so you can share it with this file.</p></footer>`;
  return documentHtml(PAGE_TITLE, STYLE + EXPLAIN_STYLE, body, readFileSync(SCRIPT_FILE, "utf8"));
}
