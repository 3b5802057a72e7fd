/** report.html: a chart and the contents first, then each experiment. */
import { distinct, groupBy } from "../../record/numbers.js";
import type { Chart } from "../charts/draw.js";
import { type Block, paragraphs } from "../content/blocks.js";
import { saidOnce } from "../content/said-once.js";
import { openingOf, type Section } from "../content/section.js";
import type { Source } from "../content/values.js";
import { isScored, tallyOf, verdictBlocks } from "../content/verdicts.js";
import { badgeHtml, byScreen, folded, html, toHtml } from "../formats/html.js";
import { documentHtml } from "./document.js";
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
  /** The machines and the command. */
  readonly closing: readonly Block[];
}

const CAPTIONS: Readonly<Record<Source, string>> = { published: "Published", measured: "Measured" };

const anchorOf = ({ id }: Section): string => `experiment-${html(id)}`;

function figureHtml({ svg, narrowSvg, width }: Chart, source: Source): string {
  return `<figure style="width: ${Math.round(width * 1.1)}px"><figcaption>${CAPTIONS[source]}</figcaption>
${byScreen(svg, narrowSvg)}</figure>`;
}

function switchesHtml(charts: readonly Chart[]): string {
  const engines = groupBy(
    charts.flatMap(({ series }) => series),
    ({ engine }) => engine,
  );
  const switches = [...engines].map(([engine, [{ shape, colour, fill }]]) => {
    const marker = `<svg width="14" height="14" viewBox="-1.6 -1.6 3.2 3.2" aria-hidden="true"><path d="${shape}" fill="${fill}" stroke="${colour}" stroke-width=".3"/></svg>`;
    return `<label><input type="checkbox" checked autocomplete="off" value="${html(engine)}">${marker}${html(engine)}</label>`;
  });
  if (engines.size < 2) return "";
  return `<fieldset><legend class="note">Engines shown in the charts</legend>${switches.join("\n")}</fieldset>`;
}

/** Among several experiments, each is folded under its title and its score. */
function chapterHtml({ section, charts }: Chapter, isAlone: boolean): string {
  const all = [...charts.measured, ...charts.published];
  const pairs = distinct(all.map(({ id }) => id)).map((id) => {
    const figures = (["published", "measured"] as const).flatMap((source) =>
      charts[source].filter((chart) => chart.id === id).map((chart) => figureHtml(chart, source)),
    );
    return `<div class="pair">${figures.join("\n")}</div>`;
  });
  const { title, answers, warnings, tables, verdicts, advice, details } = section;
  const heading = `<h2>${html(title)}</h2>`;
  const body = `${toHtml(isAlone ? openingOf(section) : paragraphs([...answers, ...warnings]))}
${pairs.join("\n")}
${switchesHtml(all)}
${toHtml(saidOnce([...verdictBlocks(verdicts), ...tables, ...advice]))}
${folded("How it was measured", toHtml(details))}`;
  const scores = [...groupBy(verdicts.filter(isScored), ({ verdict }) => verdict)].map(
    ([outcome, { length }]) => badgeHtml(outcome, `${length} ${outcome}`),
  );
  const chapter = isAlone
    ? `${heading}\n${body}`
    : `<details class="chapter"><summary>${heading} ${scores.join(" ")}</summary>${body}</details>`;
  return `<section id="${anchorOf(section)}">${chapter}</section>`;
}

/** A paper's score, the claims that did not hold, and a link to each of its experiments. */
function paperHtml(sections: readonly Section[]): string {
  const [{ paper = "Experiments", summary }] = sections;
  const claims = sections.flatMap(({ verdicts }) => verdicts.filter(isScored));
  const entries = sections.map((section) => {
    const failures = section.verdicts
      .filter((verdict) => isScored(verdict) && verdict.verdict === "not reproduced")
      .map(({ statement }) => `<p class="note">Not reproduced: ${html(statement)}</p>`);
    return `<li><a href="#${anchorOf(section)}">${html(section.title)}</a>${failures.join("")}</li>`;
  });
  return `<div><h3>${html(paper)}</h3>
${summary ? `<p class="note">${html(summary)}</p>` : ""}
${claims.length > 0 ? `<p>${tallyOf(claims)}</p>` : ""}
<ul>${entries.join("\n")}</ul></div>`;
}

/** The first chart, and the list of contents. One experiment needs neither. */
function overviewHtml(chapters: readonly Chapter[]): string {
  if (chapters.length < 2) return "";
  const [figure = ""] = chapters.flatMap(({ charts }) =>
    (["measured", "published"] as const).flatMap((source) =>
      charts[source].slice(0, 1).map((chart) => figureHtml(chart, source)),
    ),
  );
  const papers = groupBy(
    chapters.map(({ section }) => section),
    ({ paper }) => paper,
  );
  return `<section id="claims" class="overview">${figure}
<nav aria-label="Contents">${[...papers.values()].map(paperHtml).join("\n")}</nav></section>`;
}

export function pageHtml({ title, summary, chapters, closing }: Page): string {
  const body = `<header><h1>${html(title)}</h1><p class="note">${html(summary)}</p></header>
<main>
${overviewHtml(chapters)}
${chapters.map((chapter) => chapterHtml(chapter, chapters.length === 1)).join("\n")}
</main>
<footer>${toHtml(closing)}</footer>
<div id="tip" role="tooltip" hidden></div>`;
  return documentHtml(title, STYLE, body, SCRIPT);
}
