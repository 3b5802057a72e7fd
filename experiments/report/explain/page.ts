/** An explanation as one offline page, with the engines side by side. */
import { counted } from "../../record/numbers.js";
import { html } from "../formats/html.js";
import { documentHtml } from "../page/document.js";
import { STYLE } from "../page/style.js";
import { type Explanation, glyphOf, isPrintable, type Walk } from "./explanation.js";
import { SCRIPT } from "./script.js";

const OWN_STYLE = `
.controls { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 10px 0; background: #fff; }
.controls button { padding: 5px 12px; font: inherit; }
.controls input { flex: 1 1 160px; }
.walks { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); gap: 16px; }
.walk { display: grid; grid-template-rows: subgrid; grid-row: span 4; gap: 4px; padding: 12px; border: 1px solid var(--rule); border-radius: 6px; }
.walk h2 { margin: 0; padding: 0; border: 0; }
.walk p { margin: 0; }
.bytes { display: flex; flex-wrap: wrap; align-content: start; gap: 4px 2px; font: 15px/28px ui-monospace, Menlo, Consolas, monospace; }
.bytes span { width: 22px; height: 32px; overflow: hidden; text-align: center; background: var(--wash); border-bottom: 4px solid transparent; }
.bytes .hex { font-size: 11px; font-style: italic; }
.once, .bytes .once { background: #bfe0f5; }
.again, .bytes .again { background: #56b4e9; }
.now, .bytes .now { background: var(--ink); color: #fff; }
.found, .bytes .found { border-bottom: 4px solid #d55e00; }
.key span { padding: 0 6px; white-space: nowrap; }
`;

function walkHtml(text: Uint8Array, { name, idea, moves, matches }: Walk): string {
  const cells = Array.from(
    text,
    (byte, at) =>
      `<span title="byte ${at}"${isPrintable(byte) ? "" : ' class="hex"'}>${html(glyphOf(byte))}</span>`,
  );
  return `<section class="walk" data-moves="${html(JSON.stringify(moves))}" data-matches="${matches}">
<h2>${html(name)}</h2><p class="note">${html(idea)}</p><p class="status" aria-live="polite"></p>
<div class="bytes">${cells.join("")}</div></section>`;
}

export function explanationHtml({ text, patterns, walks }: Explanation): string {
  const steps = Math.max(...walks.map(({ moves }) => moves.length));
  const body = `<header><h1>What each engine reads</h1>
<p>Searching ${counted(text.length, "byte")} for <code>${html(patterns.join(", "))}</code>. At each step, every engine makes one read or reports one match.</p>
<p class="note">Keys: ← and → step, Space plays and pauses, Home and End jump. Bytes beyond ASCII are in hex.</p>
<p class="note key"><span class="now">this step</span> <span class="once">read once</span> <span class="again">read again</span> <span class="found">a match</span></p></header>
<div class="controls"><button id="back">Back</button><button id="play">Play</button><button id="next">Next</button>
<input id="step" type="range" min="0" max="${steps}" value="0" autocomplete="off" aria-label="Step"><output id="place"></output></div>
<main class="walks">${walks.map((walk) => walkHtml(text, walk)).join("\n")}</main>`;
  return documentHtml("matchbench: explain", STYLE + OWN_STYLE, body, SCRIPT);
}
