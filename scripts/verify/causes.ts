/**
 * Finds a failure's cause by experiment. The case is rid of one feature after another, and the feature whose
 * loss makes the engine right is the cause.
 */
import type { Unit } from "../../engines/core/types.js";
import { type Case, LETTERS, renamed, symbolsIn } from "../../engines/suite/cases.js";
import type { Outcome } from "../../engines/suite/check.js";

export type Fault = Extract<Outcome, { status: "wrong" | "error" }> & { readonly isHang?: boolean };
export type Check = (example: Case) => Promise<Exclude<Outcome, Fault> | Fault>;

export interface Failing {
  readonly example: Case;
  readonly fault: Fault;
}

interface Feature {
  isIn(example: Case): boolean;
  removedFrom(example: Case, unit: Unit): Case;
}

export interface Cause {
  readonly title: string;
  /** Heads its column in a table. */
  readonly heading: string;
  readonly feature?: Feature;
}

/** The symbols that a bit-parallel engine commonly holds in one word. */
const WORD = 32;
/** The widest vector, in bytes. */
const VECTOR = 64;

const longestIn = ({ patterns }: Case): number => Math.max(...patterns.map(({ length }) => length));
const hasSymbol = ({ text, patterns }: Case, test: (symbol: number) => boolean): boolean =>
  [text, ...patterns].some((symbols) => symbols.some(test));

/** The letter, or bit, that the patterns have least of. */
function fillerFor({ patterns }: Case, unit: Unit): number {
  const counts = new Uint32Array(256);
  for (const pattern of patterns) for (const symbol of pattern) counts[symbol]++;
  return (unit === "bit" ? [0, 1] : LETTERS).reduce((a, b) => (counts[b] < counts[a] ? b : a));
}

/**
 * Three copies of the text, with filler between and `margin` of it at both ends. The copies are differently
 * aligned, so a fault that depends on where the windows fall is unlikely to go by chance.
 */
function tripled(example: Case, unit: Unit, margin: number): Case {
  const { text } = example;
  const gap = longestIn(example) + VECTOR;
  const starts = [0, text.length + gap + 1, 2 * text.length + 2 * gap + (gap >> 1) + 3];
  const longer = new Uint8Array(starts[2] + text.length + 2 * margin).fill(fillerFor(example, unit));
  for (const start of starts) longer.set(text, margin + start);
  return { ...example, text: longer };
}

const tinyText: Feature = {
  isIn: (example) => example.text.length < 2 * longestIn(example) + VECTOR,
  removedFrom: (example, unit) => tripled(example, unit, 0),
};

const ends: Feature = {
  isIn: () => true,
  removedFrom: (example, unit) => tripled(example, unit, 2 * longestIn(example) + VECTOR),
};

/** Bytes of this kind get free places from 1 to 127, as near to their low bits as can be, while there are any. */
function bytesThat(isOfKind: (byte: number) => boolean): Feature {
  return {
    isIn: (example) => hasSymbol(example, isOfKind),
    removedFrom(example) {
      const used = new Set(symbolsIn(example));
      const names = new Map<number, number>();
      for (const byte of [...used].filter(isOfKind)) {
        const places = Array.from({ length: 128 }, (_, step) => (byte + step) & 127).filter(Boolean);
        const place = places.find((each) => !used.has(each)) ?? places[0];
        names.set(byte, place);
        used.add(place);
      }
      return renamed(example, (byte) => names.get(byte) ?? byte);
    },
  };
}

const oneSymbol: Feature = {
  isIn: ({ patterns }) => patterns.some(({ length }) => length === 1),
  /** Filler after every symbol doubles the lengths, and keeps the occurrences. */
  removedFrom(example, unit) {
    const filler = fillerFor(example, unit);
    const spaced = (symbols: Uint8Array): Uint8Array =>
      Uint8Array.from({ length: 2 * symbols.length }, (_, i) => (i % 2 ? filler : symbols[i / 2]));
    return { ...example, text: spaced(example.text), patterns: example.patterns.map(spaced) };
  },
};

const longPattern: Feature = {
  isIn: (example) => longestIn(example) > WORD,
  removedFrom: (example) => ({
    ...example,
    patterns: example.patterns.flatMap((pattern) =>
      pattern.length > WORD ? [pattern.slice(0, WORD), pattern.slice(-WORD)] : [pattern],
    ),
  }),
};

export const CAUSES = {
  high: { title: "bytes over 127", heading: ">127", feature: bytesThat((byte) => byte > 127) },
  nul: { title: "NUL bytes", heading: "NUL", feature: bytesThat((byte) => byte === 0) },
  one: { title: "m = 1", heading: "m=1", feature: oneSymbol },
  long: { title: `a pattern longer than a word (m > ${WORD})`, heading: `m>${WORD}`, feature: longPattern },
  tiny: { title: "a tiny text", heading: "Tiny", feature: tinyText },
  outside: { title: "a match or a read outside the text", heading: "Outside", feature: ends },
  end: { title: "a match at an end of the text", heading: "End", feature: ends },
  unsteady: { title: "a failure that does not repeat, as from unset memory", heading: "Unsteady" },
  memory: { title: "a memory error behind a right answer", heading: "Memory" },
  other: { title: "some other cause", heading: "Other" },
} as const satisfies Record<string, Cause>;

/** The ends come before NUL, since a C engine that leaves the text finds NULs there. */
function suspectsFor(unit: Unit): Required<Cause>[] {
  const { tiny, end, high, nul, one, long } = CAUSES;
  return [tiny, end, ...(unit === "byte" ? [high, nul] : []), one, long];
}

export const isFault = (outcome: Outcome): outcome is Fault =>
  outcome.status === "wrong" || outcome.status === "error";

/** True if a pattern could lie across an end of the text, or wholly in the zeros beyond it. */
function mayStraddle({ text, patterns }: Case): boolean {
  return patterns.some(
    (pattern) =>
      pattern.every((symbol) => symbol === 0) ||
      pattern.some((_, k) => {
        const hangsOffEnd = pattern.subarray(0, k).every((symbol, i) => symbol === text[text.length - k + i]);
        return k > 0 && (hangsOffEnd || pattern.subarray(k).every((symbol, i) => symbol === text[i]));
      }),
  );
}

/** For a fault that margins round the text cure. */
function leftTheText({ example, fault }: Failing): boolean {
  if (fault.status === "error") return /bounds|outside|bad memory access/.test(fault.reason);
  const { found, expected } = fault;
  if (!Array.isArray(found)) return found.count > expected.length && mayStraddle(example);
  const { text, patterns } = example;
  return found.some(({ start, pattern }) => start < 0 || start + patterns[pattern]?.length > text.length);
}

/** Halves the set for as long as one half fails alone. */
async function withFewerPatterns(failing: Failing, check: Check): Promise<Failing> {
  const { patterns } = failing.example;
  const middle = patterns.length >> 1;
  for (const half of middle > 0 ? [patterns.slice(0, middle), patterns.slice(middle)] : []) {
    const example = { ...failing.example, patterns: half };
    const fault = await check(example);
    if (isFault(fault)) return withFewerPatterns({ example, fault }, check);
  }
  return failing;
}

/** The cause, and a failing case that lacks the features which were cleared of blame. */
export async function diagnose(
  start: Failing,
  unit: Unit,
  check: Check,
): Promise<Failing & { cause: Cause }> {
  let failing = await withFewerPatterns(start, check);
  if (!failing.fault.isHang && !isFault(await check(failing.example)))
    return { ...failing, cause: CAUSES.unsteady };
  for (const cause of suspectsFor(unit)) {
    if (!cause.feature.isIn(failing.example)) continue;
    const example = cause.feature.removedFrom(failing.example, unit);
    const fault = await check(example);
    // A refusal clears nothing and blames nothing.
    if (isFault(fault)) failing = { example, fault };
    else if (fault.status === "ok")
      return { ...failing, cause: cause === CAUSES.end && leftTheText(failing) ? CAUSES.outside : cause };
  }
  return { ...failing, cause: CAUSES.other };
}

/** False for a case that another fault would fail too. */
export async function isOnlyCause(
  cause: Cause,
  failing: Failing,
  unit: Unit,
  check: Check,
): Promise<boolean> {
  if (cause.feature && isFault(await check(cause.feature.removedFrom(failing.example, unit)))) return false;
  return (await diagnose(failing, unit, check)).cause === cause;
}
