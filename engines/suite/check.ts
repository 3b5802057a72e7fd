/** Holds one engine against the naive search on one case. */
import { bitsOf, parseBits } from "../core/bit-string.js";
import type { ConfiguredEngine } from "../core/build.js";
import { buildMatcher } from "../core/build.js";
import { WROTE_TO_TEXT } from "../core/counting-view.js";
import { messageOf, UnsupportedError } from "../core/errors.js";
import type { BitString, Engine, Match, Unit } from "../core/types.js";
import { viewOf } from "../core/view.js";
import type { Case } from "./cases.js";
import { disjointAmong, naiveMatches } from "./naive.js";
import { type Tally, tallyOf } from "./tally.js";

type Kind = Pick<Engine, "unit" | "takes" | "reports">;

export type Outcome =
  | { readonly status: "ok" }
  | { readonly status: "unsupported"; readonly reason: string }
  | { readonly status: "wrong"; readonly expected: Match[]; readonly found: Match[] | Tally }
  | { readonly status: "error"; readonly expected: Match[]; readonly reason: string };

/** A caller that puts one case to many engines may work out `expected` once. */
export function checkCase(
  configured: ConfiguredEngine,
  example: Case,
  expected: Match[] = dueMatches(example, configured.engine),
): Outcome {
  const { unit, reports = "positions" } = configured.engine;
  const { text: packed, patterns: packedPatterns } = packCase(example, unit);
  const bytes = embed(packed.bytes, packedPatterns[0].bytes);
  let found: Match[] = [];
  try {
    const matcher = buildMatcher(configured, packedPatterns, { textLength: bytes.length });
    // A matcher is reusable, so the second scan must find what the first did.
    for (let scan = 0; scan < 2; scan++) {
      found = [];
      const collect = (start: number, pattern: number): void => {
        if (found.push({ start, pattern }) > 4 * expected.length + 10_000)
          throw new Error("reports matches without end");
      };
      matcher.scan(viewOf(bytes), collect, packed.bitLength);
      if (bytes.some((byte, i) => byte !== packed.bytes[i])) throw new Error(WROTE_TO_TEXT);
      if (reports !== "positions") {
        if (found.length === expected.length) continue;
        return { status: "wrong", expected, found: { count: found.length, checksum: 0 } };
      }
      if (!areSame(found, expected, example)) {
        found.sort((a, b) => a.start - b.start || a.pattern - b.pattern);
        return { status: "wrong", expected, found };
      }
    }
  } catch (error) {
    const reason = messageOf(error);
    return error instanceof UnsupportedError
      ? { status: "unsupported", reason }
      : { status: "error", expected, reason };
  }
  return { status: "ok" };
}

/** In any order. Each match is ticked off in a table, since sorting them takes longer than most scans. */
function areSame(found: readonly Match[], expected: readonly Match[], { text, patterns }: Case): boolean {
  if (found.length !== expected.length) return false;
  const n = text.length;
  const isDue = new Uint8Array(n * patterns.length);
  for (const { start, pattern } of expected) isDue[pattern * n + start] = 1;
  for (const { start, pattern } of found) {
    const isPlace = Number.isInteger(start) && start >= 0 && start < n && Number.isInteger(pattern);
    if (!isPlace || isDue[pattern * n + start] !== 1) return false;
    isDue[pattern * n + start] = 0;
  }
  return true;
}

/** For an engine that sums its matches up itself: `tallies` are those of its scans of the case. */
export function checkTally(example: Case, tallies: readonly Tally[], engine: Kind): Outcome {
  const { reports = "positions" } = engine;
  const { count, checksum } = dueTally(example, engine);
  const found = tallies.find(
    (tally) => tally.count !== count || (reports === "positions" && tally.checksum !== checksum),
  );
  return found ? { status: "wrong", expected: dueMatches(example, engine), found } : { status: "ok" };
}

/** Kept, since a folder's engines get the same cases, and the naive search takes longer than they do. */
const dueTallies = new WeakMap<Case, Tally>();

function dueTally(example: Case, engine: Kind): Tally {
  if (engine.reports === "disjoint") return tallyOf(dueMatches(example, engine), engine.unit);
  const tally = dueTallies.get(example) ?? tallyOf(dueMatches(example, engine), engine.unit);
  dueTallies.set(example, tally);
  return tally;
}

export function dueMatches({ text, patterns }: Case, { reports, takes }: Kind): Match[] {
  const matches = naiveMatches(text, patterns);
  if (reports !== "disjoint") return matches;
  const passes =
    takes === "set" ? [matches] : patterns.map((_, k) => matches.filter(({ pattern }) => pattern === k));
  return passes.flatMap((pass) => disjointAmong(pass, patterns));
}

export function packCase({ text, patterns }: Case, unit: Unit): { text: BitString; patterns: BitString[] } {
  return { text: pack(text, unit), patterns: patterns.map((pattern) => pack(pattern, unit)) };
}

function pack(symbols: Uint8Array, unit: Unit): BitString {
  return unit === "bit" ? parseBits(symbols.join("")) : bitsOf(symbols.slice());
}

/** The text as a view at an odd offset, between copies of a pattern that a stray read would find. */
function embed(text: Uint8Array, bait: Uint8Array): Uint8Array {
  const offset = (bait.length + 1) | 1;
  const buffer = new Uint8Array(offset + text.length + bait.length);
  buffer.set(bait, offset - bait.length);
  buffer.set(text, offset);
  buffer.set(bait, offset + text.length);
  return buffer.subarray(offset, offset + text.length);
}
