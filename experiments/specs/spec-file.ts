/** Reads a user's spec. Every mistake is named by its path in the file. */
import { readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { z } from "zod";
import { isBuiltIn } from "../../corpora/catalog.js";
import { joinSource, splitSource } from "../../corpora/coded/coders.js";
import { TEXT_FORMATS } from "../../corpora/stream.js";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { nearest } from "../../engines/core/nearest.js";
import { checkBuiltInName } from "../harness/entrants/engine-names.js";
import { describeIssue, pathOf } from "../record/issues.js";
import { splitName } from "../record/names.js";
import { inCurrentForm } from "../record/older-specs.js";
import { type Spec, specSchema } from "../record/spec.js";

const MOST_SHOWN = 10;

export function specJsonSchema(): z.core.JSONSchema.BaseSchema {
  return z.toJSONSchema(specSchema, { io: "input", target: "draft-7" });
}

/** The file's JSON, in UTF-8 or, with a byte-order mark, UTF-16. */
export function readJsonFile(file: string): unknown {
  const bytes = readFileSync(file);
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? "utf-16le"
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? "utf-16be"
        : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${file} is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error));
    const line = position ? `, line ${text.slice(0, Number(position[1])).split(/\r\n|\r|\n/).length}` : "";
    const cause = messageOf(error).replace(/\p{Cc}+/gu, " ");
    throw new InputError(
      `${file}${line} is not JSON: ${cause}. JSON takes double quotes, and no comments or trailing commas.`,
    );
  }
}

/** A checked spec, whose paths start at the current folder instead of the file's. */
export function parseSpec(json: unknown, file: string): Spec {
  const result = specSchema.safeParse(inCurrentForm(json), {
    error: (issue) => (issue.input === undefined ? "this is required" : undefined),
  });
  const mistakes = result.success ? mistakesIn(result.data) : result.error.issues.flatMap(explain);
  if (!result.success || mistakes.length > 0) {
    throw new InputError(
      `${file} is not a valid spec. docs/own-experiment.md describes the form.\n  ${mistakes.slice(0, MOST_SHOWN).join("\n  ")}`,
    );
  }
  return rebase(result.data, dirname(file));
}

function explain(issue: z.core.$ZodIssue): string[] {
  if (issue.code !== "unrecognized_keys") return [describeIssue(issue)];
  let node: unknown = specJsonSchema();
  for (const key of issue.path) {
    const { items, properties } = (node ?? {}) as {
      items?: unknown;
      properties?: Record<PropertyKey, unknown>;
    };
    node = typeof key === "number" ? items : properties?.[key];
  }
  const known = Object.keys((node as { properties?: object } | undefined)?.properties ?? {});
  return issue.keys.map(
    (key) =>
      `${pathOf([...issue.path, key])}: unknown key.${known.length > 0 ? ` Did you mean "${nearest(key, known)}"?` : ""}`,
  );
}

/** What the schema cannot see: names, and fields that depend on each other. */
function mistakesIn({
  unit,
  engines,
  sweep,
  patterns,
  format,
  tables,
  charts,
  claims,
  bestOf,
  families,
}: Spec): string[] {
  const mistakes: string[] = [];
  const attempt = (path: string, check: () => unknown): void => {
    try {
      check();
    } catch (error) {
      mistakes.push(`${path}: ${messageOf(error)}`);
    }
  };
  const demand = (path: string, holds: unknown, remedy: string): void => {
    if (!holds) mistakes.push(`${path}: ${remedy}`);
  };
  for (const [i, name] of engines.entries())
    if (!splitName(name).own) attempt(`engines[${i}]`, () => checkBuiltInName(name));
  demand(
    "sweep",
    sweep.corpus ?? sweep.gamma ?? sweep.sigma,
    "give corpus, gamma or sigma, to say which text to search",
  );
  demand("families", bestOf || !families, "set bestOf to true, or leave this out");
  for (const [axis, values] of Object.entries(sweep))
    demand(`sweep.${axis}`, new Set<unknown>(values).size === values.length, "list each value once");
  if (patterns.source === "file") {
    demand("patterns.file", patterns.file, 'this is required when source is "file"');
    for (const axis of ["m", "r"] as const)
      demand(`sweep.${axis}`, !sweep[axis], "leave this out, as the pattern file settles it");
    demand(
      "patterns.encoding",
      patterns.encoding !== "bits" || unit === "bit",
      'set unit to "bit" for bit patterns',
    );
  } else {
    demand("sweep.m", sweep.m, "this is required, unless the patterns come from a file");
    for (const field of ["moreFiles", "format", "escapes"] as const)
      demand(`patterns.${field}`, patterns[field] === undefined, 'this is for source "file"');
    demand("patterns.source", patterns.file === undefined, 'set this to "file" to read patterns.file');
    demand(
      "patterns.maxLength",
      (sweep.m ?? []).every((m) => m <= (patterns.maxLength ?? m)),
      "make this at least the largest m",
    );
  }
  demand(
    "patterns.fixedRest",
    !patterns.fixedRest || (patterns.maxLength && !["file", "list"].includes(patterns.source)),
    'this needs maxLength, and is not for source "file" or "list"',
  );
  demand(
    "unit",
    unit === "byte" || !(patterns.ignoreCase || patterns.dna),
    "ignoreCase and dna are for bytes",
  );
  demand(
    "format",
    format === undefined || TEXT_FORMATS.includes(format),
    `give one of ${TEXT_FORMATS.join(", ")}`,
  );
  for (const [name, list] of Object.entries({ tables, charts, claims })) {
    for (const [i, { id }] of list.entries())
      demand(
        `${name}[${i}].id`,
        list.findIndex((other) => other.id === id) === i,
        "give each an id of its own",
      );
  }
  return mistakes;
}

function rebase(spec: Spec, folder: string): Spec {
  const moved = (path: string): string => {
    if (folder === "." || isAbsolute(path) || path === "-") return path;
    return join(folder, path);
  };
  const files = Object.entries(spec.corpusFiles ?? {});
  const isName = (source: string): boolean => isBuiltIn(source) || files.some(([name]) => name === source);
  return {
    ...spec,
    engineFolder: spec.engines.some((name) => splitName(name).own)
      ? moved(spec.engineFolder ?? ".")
      : undefined,
    sweep: {
      ...spec.sweep,
      corpus: spec.sweep.corpus?.map((source) => {
        const { coder, original } = splitSource(source);
        return isName(original) ? source : joinSource(coder, moved(original));
      }),
    },
    corpusFiles: spec.corpusFiles && Object.fromEntries(files.map(([name, path]) => [name, moved(path)])),
    patterns: {
      ...spec.patterns,
      file: spec.patterns.file && moved(spec.patterns.file),
      moreFiles: spec.patterns.moreFiles?.map(moved),
    },
  };
}
