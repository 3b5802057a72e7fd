/** report.html: one file that asks the network for nothing. */
import { createHash } from "node:crypto";
import { distinct } from "../../record/numbers.js";
import type { Chart } from "../charts/draw.js";
import type { Looks } from "../charts/looks.js";
import type { Block } from "../content/blocks.js";
import type { Section } from "../content/section.js";
import type { Source } from "../content/values.js";
import { tallyOf, verdictBlocks } from "../content/verdicts.js";
import { html, toHtml } from "../formats/html.js";
import { SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

export interface Chapter {
  readonly section: Section;
  readonly charts: Readonly<Record<Source, readonly Chart[]>>;
}

export interface Page {
  readonly title: string;
  readonly summary: string;
  readonly chapters: readonly Chapter[];
  /** The machines and the command, which close every chapter. */
  readonly closing: readonly Block[];
  readonly looks: Looks;
}

/** On a narrow screen a chart shrinks to this share of its size, and then scrolls. */
const LEAST_ZOOM = 0.62;
const CAPTIONS: Readonly<Record<Source, string>> = { published: "Published", measured: "Measured" };

const anchorOf = ({ id }: Section): string => `experiment-${html(id)}`;

function figureHtml({ svg, width }: Chart, source: Source): string {
  return `<figure style="width: ${Math.round(width * 1.1)}px"><figcaption>${CAPTIONS[source]}</figcaption>
<div class="scroll"><div style="min-width: ${Math.round(width * LEAST_ZOOM)}px">${svg}</div></div></figure>`;
}

function switchesHtml(charts: readonly Chart[], looks: Looks): string {
  const engines = distinct(charts.flatMap(({ sketch }) => sketch.series.map(({ engine }) => engine)));
  const switches = engines.map((engine) => {
    const { shape, colour, fill } = looks(engine);
    const marker = `<svg width="14" height="14" viewBox="-1.6 -1.6 3.2 3.2" aria-hidden="true"><path d="${shape}" fill="${fill}" stroke="${colour}" stroke-width=".3"/></svg>`;
    return `<label><input type="checkbox" checked autocomplete="off" value="${html(engine)}">${marker}${html(engine)}</label>`;
  });
  if (engines.length < 2) return "";
  return `<fieldset><legend class="note">Engines shown in the charts</legend>${switches.join("\n")}</fieldset>`;
}

function chapterHtml({ section, charts }: Chapter, { looks, closing }: Page): string {
  const all = [...charts.measured, ...charts.published];
  const pairs = distinct(all.map(({ id }) => id)).map((id) => {
    const figures = (["published", "measured"] as const).flatMap((source) =>
      charts[source].filter((chart) => chart.id === id).map((chart) => figureHtml(chart, source)),
    );
    return `<div class="pair">${figures.join("\n")}</div>`;
  });
  return `<section id="${anchorOf(section)}"><h2>${html(section.title)}</h2>
${toHtml(section.opening)}
${switchesHtml(all, looks)}
${pairs.join("\n")}
${toHtml([...section.tables, ...section.details, ...closing])}
</section>`;
}

function claimsHtml(sections: readonly Section[]): string {
  const judged = sections.filter(({ verdicts }) => verdicts.length > 0);
  if (judged.length === 0) return "";
  const lists = judged.map(
    (section) => `<h3><a href="#${anchorOf(section)}">${html(section.title)}</a></h3>
${toHtml(verdictBlocks(section.verdicts))}`,
  );
  return `<section id="claims"><h2>Claims and verdicts</h2>
<p>${tallyOf(judged.flatMap(({ verdicts }) => verdicts))}</p>
${lists.join("\n")}</section>`;
}

function adviceHtml([heading, ...blocks]: readonly Block[]): string {
  if (heading?.kind !== "heading") return "";
  return `<section id="advice"><h2>${html(heading.text)}</h2>\n${toHtml(blocks)}</section>`;
}

export function pageHtml(page: Page): string {
  const { title, summary, chapters } = page;
  const sections = chapters.map(({ section }) => section);
  const advice = sections.flatMap((section) => section.advice);
  const links = sections.map((section) => `<a href="#${anchorOf(section)}">${html(section.id)}</a>`);
  const scriptHash = createHash("sha256").update(SCRIPT).digest("base64");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<link rel="icon" href="data:,">
<title>${html(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${html(title)}</h1><p class="note">${html(summary)}</p>
${links.length > 1 ? `<nav>${links.join("\n")}</nav>` : ""}</header>
<main>
${adviceHtml(advice)}
${claimsHtml(sections)}
${chapters.map((chapter) => chapterHtml(chapter, page)).join("\n")}
</main>
<div id="tip" role="tooltip" hidden></div>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
