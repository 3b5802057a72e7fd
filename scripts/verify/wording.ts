/** What `verify` prints: one engine's findings in full, or a table of several engines'. */
import { isDeepStrictEqual } from "node:util";
import type { Match, Unit } from "../../engines/core/types.js";
import { counted, distinct } from "../../experiments/record/numbers.js";
import { columns } from "../cli/columns.js";
import { CAUSES, type Cause, type Fault } from "./causes.js";
import type { Finding } from "./examine.js";
import type { Verified } from "./verify-entrant.js";

const MOST_KINDS_NAMED = 2;
const MOST_MATCHES_SHOWN = 20;
const MOST_SYMBOLS_SHOWN = 300;
const NO_SANITIZER =
  "The compiler has no address sanitizer that runs here, so memory errors were not looked for.";

export const passes = ({ findings, passed }: Verified): boolean => findings.length === 0 && passed > 0;

export function accountOf(verified: Verified, seed: number): string {
  const { entrant, ordinary, findings, passed, refused, firstRefusal, hasStopped, strays } = verified;
  const { label, unit, reports } = entrant.record;
  if (entrant.failure) return `${label} fails: ${entrant.failure.reason}`;
  const verdict =
    ordinary.failed.length > 0
      ? `fails on ordinary workloads: ${failedKindsOf(verified)}`
      : `${ordinary.passed > 0 ? "passes" : "refuses all"} ordinary workloads`;
  const failures = findings.length > 0 ? ` and fails these (seed ${seed}):` : ".";
  const summary = [
    `${label} ${verdict}.`,
    `It passes ${passed} cases${reports ? `, by their counts alone${findings.length > 0 ? "," : ""}` : ""}${failures}`,
    findings.length > 0 ? columns(findings.map((each) => ["", countOf(each), each.cause.title])) : [],
    findings.some(({ isCapped }) => isCapped) ? "A + means that no more of that cause were looked for." : [],
    findings.length > 1 && findings.some(({ cause }) => cause === CAUSES.other)
      ? "A fault of some other cause can vanish by chance, and so be counted under the rest too."
      : [],
    hasStopped ? "The remaining cases were not run." : [],
    refused > 0 ? `It refused ${refused} more as unsupported, such as: ${firstRefusal}.` : [],
    strays && !findings.some(({ cause }) => cause === CAUSES.outside)
      ? `It makes ${strays}. That is harmless here, where the text is padded, but may not be elsewhere.`
      : [],
    verified.wasSanitized === false ? NO_SANITIZER : [],
  ];
  const examples = findings.map((finding) => exampleOf(finding, unit));
  const legend = examples.length > 0 ? "\nA match is [start, pattern]." : "";
  return [summary.flat().join("\n"), ...examples].join("\n\n") + legend;
}

/** The kinds of text, and the span of the lengths. */
function failedKindsOf({ ordinary: { failed } }: Verified): string {
  const lengths = [failed[0], failed[failed.length - 1]].map(({ example }) => example.patterns[0].length);
  const kinds = distinct(failed.map(({ example }) => example.kind));
  const texts = kinds.length > MOST_KINDS_NAMED ? `${kinds.length} kinds of text` : kinds.join(" and ");
  return `${texts}, m = ${distinct(lengths).join(" to ")}`;
}

const countOf = ({ count, isCapped }: Finding): string => `${count}${isCapped ? "+" : ""}`;

function exampleOf({ cause, origin, example, fault, sanitizer }: Finding, unit: Unit): string {
  const rows = [
    ["text", spelt(example.text, unit)],
    ...example.patterns.map((pattern, index) => [`pattern ${index}`, spelt(pattern, unit)]),
    ["expected", listOf(fault.expected)],
    ...(cause === CAUSES.memory
      ? []
      : [fault.status === "wrong" ? ["found", foundText(fault)] : ["error", fault.reason]]),
    ...(sanitizer ? [["sanitizer", sanitizer]] : []),
  ];
  // A name such as "m = 64" tells of the case as it was.
  const name = isDeepStrictEqual(example, origin) ? `, in the case "${origin.name}"` : "";
  const lines = rows.map(([what, value]) => `  ${`${what}:`.padEnd(12)}${value}`);
  return [`For ${cause.title}${name}:`, ...lines].join("\n");
}

function spelt(symbols: Uint8Array, unit: Unit): string {
  const quoted = (part: Uint8Array): string =>
    `"${[...part].map((symbol) => (unit === "bit" ? symbol : characterOf(symbol))).join("")}"`;
  const half = MOST_SYMBOLS_SHOWN / 2;
  const parts =
    symbols.length > MOST_SYMBOLS_SHOWN ? [symbols.subarray(0, half), symbols.subarray(-half)] : [symbols];
  return `${parts.map(quoted).join(" … ")} (${counted(symbols.length, unit)})`;
}

function foundText({ found, expected }: Extract<Fault, { status: "wrong" }>): string {
  if (Array.isArray(found)) return listOf(found);
  const count = `${found.count} ${found.count === 1 ? "match" : "matches"}`;
  return found.count === expected.length ? `${count}, but with other starts or indexes` : count;
}

function characterOf(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[ !#-[\]-~]/.test(character) ? character : `\\x${byte.toString(16).padStart(2, "0")}`;
}

function listOf(matches: readonly Match[]): string {
  const shown = matches.slice(0, MOST_MATCHES_SHOWN).map(({ start, pattern }) => `[${start}, ${pattern}]`);
  return (
    (shown.join(" ") || "no match") +
    (matches.length > shown.length ? ` and ${matches.length - shown.length} more` : "")
  );
}

/** In the table's order. */
const GROUPS = [
  "Could not be verified",
  "Fail on ordinary workloads",
  "Fail only on other cases",
  "Pass every case",
] as const;

function groupOf(verified: Verified): (typeof GROUPS)[number] {
  if (verified.ordinary.failed.length > 0) return GROUPS[1];
  if (verified.findings.length > 0) return GROUPS[2];
  return passes(verified) ? GROUPS[3] : GROUPS[0];
}

function noteOf({ strays, entrant, findings, passed, firstRefusal }: Verified): string {
  if (entrant.failure) return entrant.failure.reason;
  if (passed === 0 && findings.length === 0) return `refuses every case: ${firstRefusal}`;
  const notes = [
    ...findings.flatMap(({ sanitizer }) => sanitizer ?? []),
    ...findings.flatMap(({ fault }) => (fault.status === "error" ? fault.reason : [])),
  ];
  return notes[0] ?? (strays && findings.length === 0 ? `harmless here: ${strays}` : "");
}

/** `folder` starts every label, and is left out of the rows. */
export function tableOf(all: readonly Verified[], seed: number, folder: string): string {
  const findingIn = ({ findings }: Verified, cause: Cause): Finding | undefined =>
    findings.find((each) => each.cause === cause);
  const causes = Object.values(CAUSES).filter((cause) => all.some((each) => findingIn(each, cause)));
  const groups = GROUPS.map((title) => ({
    title,
    members: all.filter((each) => groupOf(each) === title),
  })).filter(({ members }) => members.length > 0);
  const rows = groups
    .flatMap(({ members }) => members)
    .map((verified) => {
      const { entrant, ordinary } = verified;
      const counts = causes
        .map((cause) => findingIn(verified, cause))
        .map((each) => (each ? countOf(each) : "."));
      const verdict =
        ordinary.failed.length > 0
          ? `FAIL: ${failedKindsOf(verified)}`
          : ordinary.passed > 0
            ? "pass"
            : "refused";
      return [
        entrant.record.label.slice(folder.length),
        entrant.failure ? "" : verdict,
        ...counts,
        noteOf(verified),
      ];
    });
  const tally = causes.map((cause) => [
    cause.heading,
    cause.title,
    String(all.filter((each) => findingIn(each, cause)).length),
    String(all.filter(({ ordinary }) => ordinary.failed.some((each) => each.cause === cause)).length),
  ]);
  const notes = [
    causes.length > 0
      ? `The columns count failed cases (seed ${seed}), and a + means that no more were looked for. Verify an engine alone to see a minimal case for each cause.`
      : [],
    all.some(({ entrant }) => entrant.record.reports)
      ? "Where an engine only counts, only its counts were checked."
      : [],
    all.some(({ wasSanitized }) => wasSanitized === false) ? NO_SANITIZER : [],
  ];
  return [
    groups.map(({ title, members }) => `${title}: ${members.length} of ${all.length}.`).join("\n"),
    columns([["Engine", "Ordinary workloads", ...causes.map(({ heading }) => heading), "Note"], ...rows]),
    causes.length > 0 ? columns([["Column", "Cause", "Engines", "On ordinary workloads"], ...tally]) : "",
    notes.flat().join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
