import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Command } from "commander";
import { joinSource, splitSource } from "../../corpora/coded/coders.js";
import { InputError } from "../../engines/core/errors.js";
import { nearest } from "../../engines/core/nearest.js";
import { distinct } from "../../experiments/record/numbers.js";
import { folderOf, RUN_FILE, readRun } from "../../experiments/record/read-run.js";
import type { Spec } from "../../experiments/record/spec.js";
import { asOperand } from "../../experiments/report/plain.js";
import { GROUPS, otherSpecs, paperSpecs } from "../../experiments/specs/index.js";
import { readPublished } from "../../experiments/specs/published.js";
import { parseSpec, readJsonFile } from "../../experiments/specs/spec-file.js";
import { withAll } from "../cli/engine-lists.js";
import { repeated } from "../cli/flag-values.js";
import { asRecorded } from "../cli/resume.js";
import { addRunOptions, type RunOptions, runFlags } from "../cli/run-options.js";
import { type RunRequest, runSpecs } from "../cli/run-specs.js";

interface Options extends RunOptions {
  readonly corpus?: string[];
  readonly only?: boolean;
}

export const command: Command = addRunOptions(
  new Command("experiment")
    .description("Reruns a paper's experiment, or one of your own, and judges its claims.")
    .argument(
      "<experiment>",
      "an id from `matchbench list`, `all`, a spec file, or a run's run.json to repeat it",
    )
    .option(
      "--corpus <file>",
      "the text to use instead, as a file or a corpus name; NAME=FILE replaces only that corpus; may be repeated",
      repeated,
    )
    .option("--only", "in state-of-the-art or another open field, run only the engines of --engines"),
)
  .addHelpText(
    "after",
    `
Examples:
  matchbench experiment table1
  matchbench experiment table1 --scale paper --corpus capture.pcap
  matchbench experiment table1 --engines ./mine.ts,bm,sbi
  matchbench experiment mag-fig2 --corpus dna=genome.fa.gz
  matchbench experiment all --shard 2/8 --out shards/2 --resume
  matchbench experiment my.json

In a clone, put -- before the flags: npm run experiment -- table1 --scale paper`,
  )
  .action(async (target: string, given: Options) => {
    if (given.only && !given.engines)
      throw new InputError("--only keeps the engines that you name. Add --engines.");
    const { request, defaults } = requestFor(target, given);
    const options = { ...defaults, ...given };
    const specs = request.experiments.map(({ spec }) => spec);
    const corpora = readCorpusFlags(given.corpus ?? [], specs);
    const experiments = request.experiments.map(({ spec, published }) => ({
      spec: override(spec, given, corpora),
      published,
    }));
    const words = [
      "experiment",
      asOperand(target),
      ...(given.corpus ?? []).flatMap((value) => ["--corpus", value]),
      ...(given.only ? ["--only"] : []),
      ...runFlags(options),
    ];
    await runSpecs({ ...request, experiments, command: words }, options);
  });

function requestFor(
  target: string,
  options: Options,
): { request: Omit<RunRequest, "command">; defaults?: RunOptions } {
  const known = [...paperSpecs, ...otherSpecs];
  const chosen = GROUPS.get(target)?.specs ?? known.filter(({ id }) => id === target);
  if (chosen.length > 0) {
    return {
      request: {
        name: target,
        isBuiltIn: true,
        kind: "experiment",
        experiments: chosen.map((spec) => ({ spec, published: readPublished(spec) })),
      },
    };
  }
  if (!existsSync(target)) {
    if (/[/\\]|\.json$/i.test(target))
      throw new InputError(`There is no spec file "${target}". Check the path.`);
    const guess = nearest(target, [...known.map(({ id }) => id), ...GROUPS.keys()]);
    throw new InputError(
      `Unknown experiment "${target}". Did you mean "${guess}"? \`matchbench list\` shows them all.`,
    );
  }
  if (basename(target) === RUN_FILE || existsSync(join(target, RUN_FILE)))
    return repeat(folderOf(target), options);
  const spec = parseSpec(readJsonFile(target), target);
  return { request: { name: spec.id, kind: "experiment", experiments: [{ spec, published: [] }] } };
}

/** The run in `folder` again, from its record alone. With --resume, that very run. */
function repeat(
  folder: string,
  { resume, scale }: Options,
): { request: Omit<RunRequest, "command">; defaults: RunOptions } {
  const original = readRun(folder);
  const locate = (path: string): string => {
    const there = resolve(folder, original.workingDirectory ?? ".", path);
    return existsSync(there) ? there : path;
  };
  const experiments = scale === undefined ? asRecorded(original) : original.experiments;
  return {
    request: { name: original.name, kind: original.kind, experiments, locate, original },
    defaults: {
      scale: original.scale,
      seed: original.seed,
      shard: original.shard,
      out: resume ? folder : undefined,
    },
  };
}

interface CorpusFlags {
  /** Take the place of all of a spec's corpora. */
  readonly instead: string[];
  readonly byName: [string, string][];
}

function originalsOf({ sweep }: Spec): string[] {
  return (sweep.corpus ?? []).map((source) => splitSource(source).original);
}

/** Each plain text is coded in all the ways in which the spec's own were. */
function codedAs({ sweep }: Spec, sources: readonly string[]): string[] {
  const coders = distinct(sweep.corpus?.map((source) => splitSource(source).coder) ?? [undefined]);
  return sources.flatMap((source) =>
    splitSource(source).coder ? [source] : coders.map((coder) => joinSource(coder, source)),
  );
}

function readCorpusFlags(values: readonly string[], specs: readonly Spec[]): CorpusFlags {
  const names = distinct(specs.flatMap(originalsOf));
  const flags: CorpusFlags = { instead: [], byName: [] };
  for (const value of values) {
    const [, name, file] = (!existsSync(value) && /^([\w:-]+)=(.+)$/s.exec(value)) || [];
    if (name === undefined) flags.instead.push(value);
    else if (names.includes(name)) flags.byName.push([name, file]);
    else
      throw new InputError(
        `--corpus ${value} names a corpus that the experiment does not use. It uses ${names.join(", ") || "only generated texts"}.`,
      );
  }
  return flags;
}

/** The spec's families go with its engines. */
function fieldOf({ engines, isOpenField }: Spec, named: string[], only?: boolean): Partial<Spec> {
  return isOpenField && !only
    ? { engines: [...engines, ...named.filter((name) => !engines.includes(name))] }
    : { engines: named, families: undefined };
}

function override(
  spec: Spec,
  { engines, format, only, bestOf }: Options,
  { instead, byName }: CorpusFlags,
): Spec {
  const files = byName.filter(([name]) => originalsOf(spec).includes(name));
  return {
    ...spec,
    ...(engines && { ...fieldOf(spec, withAll(engines, spec.unit), only), engineFolder: undefined }),
    // The spec's own tables and charts were laid out for single engines.
    ...(bestOf && !spec.bestOf && { bestOf, tables: [], charts: [] }),
    ...(format && { format }),
    ...(instead.length > 0 && {
      sweep: { ...spec.sweep, corpus: codedAs(spec, instead), gamma: undefined, sigma: undefined },
    }),
    ...(files.length > 0 && { corpusFiles: { ...spec.corpusFiles, ...Object.fromEntries(files) } }),
  };
}
