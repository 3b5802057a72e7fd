/** The script of the playground. It keeps the fields, the panels, the step and the address in agreement. */
import { InputError, messageOf } from "../../../../engines/core/errors.js";
import { exampleOf, type Spelling, type Written } from "../example.js";
import type { PageData } from "../page.js";
import { PRESETS } from "../presets.js";
import { addressOf, stateAt } from "./address.js";
import type { Panel } from "./panel.js";
import { panelOf } from "./run.js";

/** Long enough to read a short sentence. */
const STEP_MS = 900;

const byId = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;
const [text, patterns, spelling, engines, preset] = ["text", "patterns", "spelling", "engines", "preset"].map(
  byId,
);
const [slider, walks, play] = ["step", "walks", "play"].map(byId);
const boxes = Array.from(document.querySelectorAll<HTMLInputElement>("[type=checkbox]"));
const data: PageData = JSON.parse(walks.dataset.page ?? "");

let panels: Panel[] = [];
let timer: ReturnType<typeof setInterval> | undefined;

/** Commas or spaces part the names, but the name of a recorded file may hold a space. */
function engineNames(): string[] {
  const isRecorded = (part: string): boolean => data.recorded.some(({ name }) => name === part.trim());
  return engines.value
    .split(",")
    .flatMap((part) => (isRecorded(part) ? part.trim() : (part.match(/\S+/g) ?? [])));
}

function written(): Written {
  return {
    text: text.value,
    patterns: patterns.value.split("\n").filter(Boolean),
    spelling: spelling.value as Spelling,
    engines: engineNames(),
  };
}

function fill(fields: Written): void {
  text.value = fields.text;
  patterns.value = fields.patterns.join("\n");
  spelling.value = fields.spelling;
  engines.value = fields.engines.join(", ");
}

function save(): void {
  history.replaceState(null, "", addressOf({ ...written(), step: slider.valueAsNumber }));
}

function pause(): void {
  clearInterval(timer);
  timer = undefined;
  play.textContent = "Play";
}

function show(step: number): void {
  slider.valueAsNumber = Math.max(0, Math.min(step, Number(slider.max)));
  byId("place").textContent = `step ${slider.value} of ${slider.max}`;
  for (const panel of panels) panel.show(slider.valueAsNumber);
}

function jump(by: number): void {
  pause();
  show(slider.valueAsNumber + by);
}

function togglePlay(): void {
  if (timer !== undefined) return void pause();
  const advance = (): void => {
    show(slider.valueAsNumber + 1);
    save();
    if (slider.value === slider.max) pause();
  };
  play.textContent = "Pause";
  timer = setInterval(advance, STEP_MS);
  if (slider.value === slider.max) show(0);
  else advance();
}

/** Runs the engines on what the fields hold. */
function run(step: number): void {
  const fields = written();
  const isCurrent = (each: Written): boolean =>
    addressOf({ ...each, step }) === addressOf({ ...fields, step });
  preset.value = PRESETS.find(isCurrent)?.title ?? "";
  for (const box of boxes) box.checked = fields.engines.includes(box.value);
  try {
    const example = exampleOf(fields);
    if (fields.engines.length === 0) throw new InputError("Choose at least one engine.");
    panels = fields.engines.map((name) => panelOf(name, example, data));
    byId("problem").textContent = "";
  } catch (error) {
    panels = [];
    byId("problem").textContent = messageOf(error);
  }
  walks.replaceChildren(...panels.map(({ element }) => element));
  slider.max = String(Math.max(0, ...panels.map(({ steps }) => steps)));
  pause();
  show(step);
}

function load(): void {
  const state = stateAt(location.hash, data.opening);
  fill(state);
  run(state.step);
}

document.forms[0].onsubmit = (event) => event.preventDefault();
document.forms[0].oninput = ({ target }) => {
  if (target === preset) fill(PRESETS.find(({ title }) => title === preset.value) ?? data.opening);
  const box = boxes.find((each) => each === target);
  if (box) {
    const others = engineNames().filter((name) => name !== box.value);
    engines.value = [...others, ...(box.checked ? [box.value] : [])].join(", ");
  }
  run(box || target === engines ? slider.valueAsNumber : 0);
  save();
};

const ACTIONS = new Map<string, () => void>([
  ["ArrowLeft", () => jump(-1)],
  ["ArrowRight", () => jump(1)],
  ["Home", () => jump(-Infinity)],
  ["End", () => jump(Infinity)],
  [" ", togglePlay],
]);

// Browsers limit how often the address may change, so a held key or a dragged slider is saved when it is let go.
document.onkeydown = (event) => {
  const target = event.target as HTMLInputElement;
  if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  const isTyping = [text, patterns, engines].includes(target);
  const leavesField =
    event.key === "Escape" || (event.key === "Enter" && target !== patterns && !event.shiftKey);
  const action = isTyping ? leavesField && (() => slider.focus()) : ACTIONS.get(event.key);
  if (!action || (event.key === " " && target.matches("button, form *"))) return;
  event.preventDefault();
  action();
};
document.onkeyup = ({ key }) => {
  if (ACTIONS.has(key)) save();
};
slider.oninput = () => jump(0);
slider.onchange = save;
for (const [id, by] of Object.entries({ back: -1, next: 1 }))
  byId(id).onclick = () => {
    jump(by);
    save();
  };
play.onclick = togglePlay;
window.onhashchange = load;
load();
