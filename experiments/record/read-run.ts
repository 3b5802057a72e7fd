/** Opens a run folder, and changes nothing in it. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { z } from "zod";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { describeIssue } from "./issues.js";
import { cellSchema, FORMAT_VERSION, type Run, runSchema } from "./run.js";

export const RUN_FILE = "run.json";
/** The cells that have finished since run.json was written, one a line. */
export const JOURNAL_FILE = "cells.jsonl";

const entrySchema = z.object({ experiment: z.int().min(0), cell: cellSchema });
export type JournalEntry = z.output<typeof entrySchema>;

/** A run may be named by its folder or by its run.json. */
export function folderOf(path: string): string {
  return basename(path) === RUN_FILE ? dirname(path) : path;
}

export function readRun(path: string): Run {
  const folder = folderOf(path);
  const file = join(folder, RUN_FILE);
  if (!existsSync(file)) {
    const cause = !existsSync(folder)
      ? "does not exist"
      : statSync(folder).isDirectory()
        ? `holds no ${RUN_FILE}`
        : "is not a folder";
    throw new InputError(`"${folder}" ${cause}. Give the folder that \`experiment\` or \`compare\` wrote.`);
  }
  // The journal is read first: a run that finishes meanwhile folds it into run.json before removing it.
  const journal = join(folder, JOURNAL_FILE);
  const lines = existsSync(journal) ? readFileSync(journal, "utf8").split("\n") : [];
  const run = parseRun(readFileSync(file, "utf8"), file);
  const seen = new Set(
    run.experiments.flatMap(({ cells }, i) => cells.map(({ point, engine }) => `${i} ${point} ${engine}`)),
  );
  // What follows the last newline is a write that was cut short.
  for (const [index, line] of lines.slice(0, -1).entries()) {
    const { experiment, cell } = check(
      parseJson(line, `line ${index + 1} of ${journal}`),
      entrySchema,
      `line ${index + 1} of ${journal}`,
    );
    if (experiment >= run.experiments.length)
      throw damaged(journal, `line ${index + 1} names no experiment of the run`);
    if (!seen.has(`${experiment} ${cell.point} ${cell.engine}`)) run.experiments[experiment].cells.push(cell);
  }
  checkReferences(run, file);
  return run;
}

function parseRun(text: string, file: string): Run {
  const json = parseJson(text.replace(/^\uFEFF/, ""), file);
  const format = (json as { format?: unknown } | null)?.format;
  if (typeof format === "number" && format > FORMAT_VERSION) {
    throw new InputError(
      `${file} is in format ${format}, which is newer than this matchbench reads (${FORMAT_VERSION}). Upgrade matchbench to open it.`,
    );
  }
  return check(json, runSchema, file);
}

function damaged(what: string, cause: string): InputError {
  return new InputError(`${what} is damaged: ${cause}. Restore it from a copy, or run the experiment again.`);
}

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw damaged(what, `it is not JSON (${messageOf(error).replace(/\p{Cc}/gu, " ")})`);
  }
}

function check<T>(json: unknown, schema: z.ZodType<T>, what: string): T {
  const result = schema.safeParse(json);
  if (!result.success) throw damaged(what, describeIssue(result.error.issues[0]));
  return result.data;
}

function checkReferences(run: Run, file: string): void {
  for (const [e, { cells, points, entrants, corpora }] of run.experiments.entries()) {
    const stray = points.findIndex(({ corpus }) => !corpora.some(({ name }) => name === corpus));
    if (stray >= 0) throw damaged(file, `experiments[${e}].points[${stray}] names no corpus of the run`);
    const seen = new Set<string>();
    for (const [c, { point, engine, machine }] of cells.entries()) {
      const known =
        point < points.length &&
        machine < run.machines.length &&
        entrants.some(({ label }) => label === engine);
      if (!known)
        throw damaged(
          file,
          `experiments[${e}].cells[${c}] names a point, engine or machine that the run lacks`,
        );
      if (seen.has(`${point} ${engine}`))
        throw damaged(file, `experiments[${e}].cells[${c}] repeats an earlier cell`);
      seen.add(`${point} ${engine}`);
    }
  }
}
