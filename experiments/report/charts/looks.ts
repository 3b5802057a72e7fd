/** One colour and marker for each engine. */
import { distinct } from "../../record/numbers.js";
import type { Experiment } from "../../record/run.js";

/** Okabe and Ito's colours for colour-blind readers, with Tol's wine for their faint yellow. Dark to light. */
const COLOURS = {
  black: "#000000",
  wine: "#882255",
  blue: "#0072b2",
  red: "#d55e00",
  green: "#009e73",
  pink: "#cc79a7",
  sky: "#56b4e9",
  orange: "#e69f00",
} as const;

/** SVG paths around the origin, of about equal weight. */
const SHAPES = {
  circle: "M-1,0A1,1,0,1,0,1,0A1,1,0,1,0,-1,0Z",
  square: "M-.88,-.88H.88V.88H-.88Z",
  up: "M0,-1.25L1.15,.85H-1.15Z",
  down: "M0,1.25L1.15,-.85H-1.15Z",
  diamond: "M0,-1.3L1.1,0L0,1.3L-1.1,0Z",
  plus: "M-.3,-1.2H.3V-.3H1.2V.3H.3V1.2H-.3V.3H-1.2V-.3H-.3Z",
  bowtie: "M-1.1,-1L1.1,1V-1L-1.1,1Z",
  star: "M0,-1.4L.35,-.45L1.35,-.43L.55,.2L.85,1.15L0,.6L-.85,1.15L-.55,.2L-1.35,-.43L-.35,-.45Z",
} as const;

export interface Look {
  readonly colour: string;
  readonly shape: string;
  /** White for an engine that is not built in, or has parameters. */
  readonly fill: string;
}

/**
 * No two are alike. Engines that a paper compares differ in both colour and shape, and so do those of
 * `compare`'s shortlist as far as eight of each allow.
 */
const BUILT_IN = new Map<string, [keyof typeof COLOURS, keyof typeof SHAPES]>([
  ["brute-force", ["red", "down"]],
  ["kmp", ["black", "square"]],
  ["karp-rabin", ["sky", "diamond"]],
  ["bm", ["orange", "up"]],
  ["horspool", ["green", "diamond"]],
  ["sunday", ["pink", "plus"]],
  ["shift-or", ["wine", "bowtie"]],
  ["bndm", ["wine", "star"]],
  ["skip-search", ["blue", "plus"]],
  ["faoso", ["red", "circle"]],
  ["hash8", ["sky", "down"]],
  ["ebom", ["wine", "plus"]],
  ["sbi", ["blue", "circle"]],
  ["sbi-packed", ["orange", "diamond"]],
  ["conpair", ["wine", "circle"]],
  ["mag", ["red", "bowtie"]],
  ["smag", ["black", "up"]],
  ["sog", ["blue", "square"]],
  ["bg", ["green", "up"]],
  ["hg", ["orange", "down"]],
  ["rk-two-level", ["pink", "star"]],
  ["sbom", ["green", "plus"]],
  ["multibom", ["sky", "plus"]],
  ["multibsom", ["wine", "diamond"]],
  ["sbdm", ["black", "circle"]],
  ["aho-corasick", ["wine", "up"]],
  ["ac-bm", ["orange", "square"]],
  ["commentz-walter", ["pink", "up"]],
  ["set-horspool", ["green", "bowtie"]],
  ["wu-manber", ["sky", "square"]],
  ["bnaive", ["black", "diamond"]],
  ["bbm", ["orange", "bowtie"]],
  ["bhm", ["green", "square"]],
  ["bsks", ["blue", "up"]],
  ["sbi-bit", ["orange", "plus"]],
  ["two-way", ["sky", "star"]],
  ["sbndm-q", ["red", "square"]],
  ["qf", ["green", "circle"]],
  ["bsdm", ["orange", "circle"]],
  ["wfr", ["pink", "diamond"]],
  ["hash-chain", ["blue", "star"]],
  ["epsm", ["black", "bowtie"]],
  ["dawg-match", ["red", "up"]],
  ["multi-bdm", ["blue", "down"]],
  ["mpssef", ["black", "star"]],
  ["ao-ac", ["sky", "circle"]],
  ["bg-qus", ["pink", "square"]],
  ["index-of", ["black", "plus"]],
  ["simd", ["pink", "down"]],
  ["auto", ["orange", "star"]],
]);

const HOLLOW: readonly Look[] = Object.values(SHAPES).flatMap((shape) =>
  Object.values(COLOURS).map((colour) => ({ colour, shape, fill: "#ffffff" })),
);

/** For lines of one engine that differ in something else, such as m. */
export const DASHES: readonly (readonly number[])[] = [
  [1, 0],
  [6, 3],
  [1.5, 2.5],
  [8, 3, 1.5, 3],
];

/** Looks for more lines of one engine than dashes can tell apart. */
export function spareLook(index: number): Look {
  return HOLLOW[(9 * index + 8 * Math.floor(index / 8)) % HOLLOW.length];
}

const engineIn = (name: string): string => name.replace(/:form=published$|:\w+=\d+\.\.\d+$/, "");

export type Looks = (engine: string) => Look;

/**
 * A built-in engine has its usual look, and so has its published form or its family if that is the only one of its kind.
 * Where an earlier engine has the same colour, it takes one that is still free.
 */
function builtInLooks(names: readonly string[]): Map<string, Look> {
  const usual = names.flatMap((name) => {
    const id = engineIn(name);
    const hasTwin = id !== name && names.some((other) => other !== name && engineIn(other) === id);
    const look = hasTwin ? undefined : BUILT_IN.get(id);
    return look ? { name, colour: COLOURS[look[0]], shape: SHAPES[look[1]] } : [];
  });
  const free = Object.values(COLOURS).filter((colour) => usual.every((each) => each.colour !== colour));
  return new Map(
    usual.map(({ name, colour: own, shape }, at) => {
      const isTaken = usual.slice(0, at).some(({ colour }) => colour === own);
      const colour = (isTaken && free.shift()) || own;
      return [name, { colour, shape, fill: colour }];
    }),
  );
}

/**
 * For the engines of one experiment. One that is not built in starts from the look that its name hashes to, and so
 * keeps it from run to run, unless a rival is too like it.
 */
export function looksOf(names: readonly string[]): Looks {
  const looks = builtInLooks(names);
  for (const name of names) {
    if (looks.has(name)) continue;
    const likeness = (look: Look): number =>
      [...looks.values()].reduce(
        (sum, rival) =>
          sum +
          (rival === look ? 1000 : Number(rival.colour === look.colour) + Number(rival.shape === look.shape)),
        0,
      );
    const start =
      [...name].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % 65521, 0) % HOLLOW.length;
    const candidates = [...HOLLOW.slice(start), ...HOLLOW.slice(0, start)];
    const scores = candidates.map(likeness);
    looks.set(name, candidates[scores.indexOf(Math.min(...scores))]);
  }
  return (engine) => looks.get(engine) ?? HOLLOW[0];
}

export function looksFor({ entrants }: Experiment): Looks {
  return looksOf(distinct(entrants.flatMap(({ label, family }) => [family, label])));
}
