/** report.html: a chart and the findings first, then each experiment. */
import { distinct, groupBy } from "../../record/numbers.js";
import type { Chart } from "../charts/draw.js";
import type { Block } from "../content/blocks.js";
import { openingOf, type Section } from "../content/section.js";
import type { Source } from "../content/values.js";
import { isScored, tallyOf, verdictBlocks } from "../content/verdicts.js";
import { byScreen, html, toHtml } from "../formats/html.js";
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
const linkTo = (section: Section): string => `<a href="#${anchorOf(section)}">${html(section.id)}</a>`;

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

function chapterHtml({ section, charts }: Chapter): string {
  const all = [...charts.measured, ...charts.published];
  const pairs = distinct(all.map(({ id }) => id)).map((id) => {
    const figures = (["published", "measured"] as const).flatMap((source) =>
      charts[source].filter((chart) => chart.id === id).map((chart) => figureHtml(chart, source)),
    );
    return `<div class="pair">${figures.join("\n")}</div>`;
  });
  const { tables, verdicts, advice, details } = section;
  return `<section id="${anchorOf(section)}"><h2>${html(section.title)}</h2>
${toHtml(openingOf(section))}
${verdicts.length > 0 ? `<p>${tallyOf(verdicts)}</p>` : ""}
${pairs.join("\n")}
${switchesHtml(all)}
${toHtml([...tables, ...advice, ...verdictBlocks(verdicts), ...details])}
</section>`;
}

/** A paper's score, the claims that did not hold, and its experiments. */
function paperHtml(paper: string | undefined, sections: readonly Section[]): string {
  const claims = sections.flatMap((section) =>
    section.verdicts.filter(isScored).map((verdict) => ({ section, verdict })),
  );
  const failures = claims
    .filter(({ verdict }) => verdict.verdict === "not reproduced")
    .map(
      ({ section, verdict }) =>
        `<li>Not reproduced: <a href="#${anchorOf(section)}">${html(verdict.statement)}</a></li>`,
    );
  return `<h3>${html(paper ?? "Experiments")}</h3>
${claims.length > 0 ? `<p>${tallyOf(claims.map(({ verdict }) => verdict))}</p>` : ""}
${failures.length > 0 ? `<ul>${failures.join("\n")}</ul>` : ""}
<nav>${sections.map(linkTo).join("\n")}</nav>`;
}

/** One experiment needs none: it opens with its own chart and score. */
function overviewHtml(chapters: readonly Chapter[]): string {
  if (chapters.length < 2) return "";
  const [figure = ""] = chapters.flatMap(({ charts }) =>
    (["measured", "published"] as const).flatMap((source) =>
      charts[source].slice(0, 1).map((chart) => figureHtml(chart, source)),
    ),
  );
  const papers = [
    ...groupBy(
      chapters.map(({ section }) => section),
      ({ paper }) => paper,
    ),
  ];
  return `<section id="claims" class="overview">${figure}
<div>${papers.map(([paper, sections]) => paperHtml(paper, sections)).join("\n")}</div></section>`;
}

export function pageHtml({ title, summary, chapters, closing }: Page): string {
  const body = `<header><h1>${html(title)}</h1><p class="note">${html(summary)}</p></header>
<main>
${overviewHtml(chapters)}
${chapters.map(chapterHtml).join("\n")}
</main>
<footer>${toHtml(closing)}</footer>
<div id="tip" role="tooltip" hidden></div>`;
  return documentHtml(title, STYLE, body, SCRIPT);
}
