/** Spec to cells: loads what a spec names, checks that it fits together, and lays out its points. */
import { createHash } from "node:crypto";
import { isAbsolute, join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { isBuiltIn } from "../../../corpora/catalog.js";
import { joinSource, splitSource } from "../../../corpora/coded/coders.js";
import { isFolding } from "../../../corpora/patterns/folding.js";
import { whyListIsMissing } from "../../../corpora/patterns/lists.js";
import { MAX_PATTERNS } from "../../../corpora/patterns/pattern-list.js";
import type { Notice } from "../../../corpora/types.js";
import { InputError } from "../../../engines/core/errors.js";
import type { BitString } from "../../../engines/core/types.js";
import { effortOf } from "../../record/effort.js";
import type { Experiment, Point, Published, Scale } from "../../record/run.js";
import { type Spec, setsAt } from "../../record/spec.js";
import { type Entrant, type Locate, resolveEntrants } from "../entrants/entrants.js";
import { joinFamilies } from "../entrants/families.js";
import { packSets } from "../runners/packed-sets.js";
import type { Runners } from "../runners/runners.js";
import { PatternFiles, preparationOf } from "./pattern-files.js";
import type { TextFacts, TextRequest, Texts } from "./texts.js";

export interface PlanContext {
  readonly scale: Scale;
  readonly timeoutS?: number;
  readonly texts: Texts;
  readonly runners: Runners;
  readonly locate: Locate;
  readonly notice: Notice;
}

/** An experiment's record, still without cells, and the means to measure them. */
export interface Plan {
  readonly experiment: Experiment;
  readonly entrants: readonly Entrant[];
  /** By corpus name. */
  readonly inputs: ReadonlyMap<string, Input>;
}

export interface Input {
  readonly request: TextRequest;
  /** From the pattern file, where there is one. */
  readonly patterns?: readonly BitString[];
  /** How that file was read, to be said if nothing matches. */
  readonly ifUnmatched?: string;
}

const MOST_CELLS = 100_000;
/** Generated patterns are held in memory several times over. */
const MOST_PATTERN_BYTES = 2 ** 29;

/** Bytes, with room for the garbage of making them. */
const HEAP_PER_PATTERN = 640;

export async function planExperiment(
  spec: Spec,
  published: Published[],
  context: PlanContext,
): Promise<Plan> {
  const missing = spec.patterns.source === "list" && whyListIsMissing(spec.patterns.list ?? "words");
  if (missing) throw new InputError(missing);
  const effort = effortOf(spec, context.scale, context.timeoutS);
  const named = await resolveEntrants(
    spec.engines,
    context.runners,
    (file) => context.locate(isAbsolute(file) ? file : join(spec.engineFolder ?? ".", file)),
    effort.timeoutS,
  );
  const entrants = spec.bestOf ? joinFamilies(named, spec.families) : named;
  const experiment: Experiment = {
    spec,
    effort,
    corpora: [],
    entrants: entrants.map(({ record }) => record),
    points: [],
    published,
    cells: [],
    verdicts: [],
  };
  const inputs = new Map<string, Input>();
  const patternFiles = new PatternFiles(spec, context);
  const shrunk = (n: number): number => Math.max(1, Math.round(n / effort.shrink));
  const longest = spec.sweep.n && Math.max(...spec.sweep.n);
  const size = longest && shrunk(longest);

  for (const { source, ...axes } of sourcesOf(spec)) {
    const { coder, original } = splitSource(source);
    if (coder && (spec.unit === "bit" || spec.patterns.plant > 0)) {
      throw new InputError(
        `The patterns for "${source}" are taken from the original's bytes and then coded. They cannot be bits, or be planted.`,
      );
    }
    const file = new Map(Object.entries(spec.corpusFiles ?? {})).get(original);
    const isName = file === undefined && (isBuiltIn(original) || original === "-");
    const request = {
      source: joinSource(coder, isName ? original : context.locate(file ?? original)),
      size: spec.patterns.cutFromWhole && context.scale !== "smoke" ? longest : size,
      format: spec.format,
      ...(isFolding(spec.patterns) && { folding: { dna: spec.patterns.dna } }),
    };
    const text = await context.texts.facts(request);
    const name = unusedName(file === undefined ? text.name : source, inputs);
    experiment.corpora.push({
      name,
      origin: text.origin,
      synthetic: text.synthetic,
      bytes: text.length,
      sha256: text.sha256,
    });

    const patterns = await patternFiles.for(text);
    if (patterns !== undefined) {
      const { bytes, bitLengths } = packSets([patterns.patterns]);
      experiment.patternsSha256 ??= createHash("sha256").update(bytes).update(bitLengths).digest("hex");
    }
    const preparation = [...preparationOf(spec), ...(patterns?.notes ?? [])];
    if (preparation.length > 0) experiment.preparation = preparation;
    inputs.set(name, { request, patterns: patterns?.patterns, ifUnmatched: patterns?.ifUnmatched });

    // A text shorter than the sweep asks for shortens every length in proportion.
    const fraction = Math.min(1, text.length / (size ?? text.length));
    for (const fullN of spec.sweep.n ?? [text.length]) {
      const n = Math.max(1, Math.round((size === undefined ? fullN : shrunk(fullN)) * fraction));
      for (const { m, r } of shapesOf(spec, patterns?.patterns)) {
        const point = { corpus: name, n, fullN, m, r, ...axes };
        checkPoint(point, experiment, text);
        if (experiment.points.push(point) * entrants.length > MOST_CELLS) {
          throw new InputError(
            `${spec.id} has more than ${MOST_CELLS} cells. Sweep fewer values, or split it in several specs.`,
          );
        }
      }
    }
  }
  return { experiment, entrants, inputs };
}

function sourcesOf({ sweep }: Spec): { source: string; gamma?: number; sigma?: number }[] {
  return [
    ...(sweep.corpus ?? []).map((source) => ({ source })),
    ...(sweep.gamma ?? []).map((gamma) => ({ source: `rand:${gamma}`, gamma })),
    ...(sweep.sigma ?? []).map((sigma) => ({ source: `random:${sigma}`, sigma })),
  ];
}

/** Files in different folders may share a base name. */
function unusedName(name: string, used: ReadonlyMap<string, unknown>): string {
  let candidate = name;
  for (let count = 2; used.has(candidate); count++) candidate = `${name} (${count})`;
  return candidate;
}

function shapesOf(
  { sweep, unit }: Spec,
  patterns: readonly BitString[] | undefined,
): { m: number; r: number }[] {
  if (patterns === undefined) return (sweep.m ?? []).flatMap((m) => (sweep.r ?? [1]).map((r) => ({ m, r })));
  const bits = patterns.reduce((least, { bitLength }) => Math.min(least, bitLength), Infinity);
  return [{ m: unit === "bit" ? bits : bits / 8, r: patterns.length }];
}

function checkPoint({ corpus, n, m, r }: Point, { spec, effort }: Experiment, text: TextFacts): void {
  const length = spec.unit === "bit" ? Math.min(8 * n, text.bitLength) : n;
  const longest = Math.max(m, spec.patterns.maxLength ?? 0);
  if (longest > length) {
    throw new InputError(
      `Patterns of ${longest} ${spec.unit}s do not fit in "${corpus}", which has ${length} here. Give shorter lengths or a longer text.`,
    );
  }
  if (r > MAX_PATTERNS)
    throw new InputError(
      `A set of ${r} patterns is past the limit of ${MAX_PATTERNS}. Give a smaller count.`,
    );
  const sets = setsAt(effort, { m, r });
  if (sets * r * HEAP_PER_PATTERN > getHeapStatistics().heap_size_limit) {
    throw new InputError(
      `${sets * r} patterns at one point do not fit in Node's heap. Give a smaller count or fewer sets, or raise --max-old-space-size in NODE_OPTIONS.`,
    );
  }
  if (
    spec.patterns.file === undefined &&
    (sets * r * longest) / (spec.unit === "bit" ? 8 : 1) > MOST_PATTERN_BYTES
  ) {
    throw new InputError(
      `${sets} sets of ${r} patterns of ${longest} ${spec.unit}s are past the limit of 512 MiB. Give a smaller count or length.`,
    );
  }
}
