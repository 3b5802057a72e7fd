/**
 * Searches a text one window at a time. A window owns the matches that start in its first `span` bytes,
 * and holds enough bytes after those for the longest pattern, so each match has exactly one window.
 */

import type { ConfiguredEngine } from "../../engines/core/build.js";
import { buildMatcher } from "../../engines/core/build.js";
import { countMatches } from "../../engines/core/collect.js";
import { allocateText } from "../../engines/core/text-memory.js";
import type { BitString, Hints, Matcher } from "../../engines/core/types.js";
import { viewOf } from "../../engines/core/view.js";
import { auto } from "../../engines/tuned/auto.js";
import { loadEngine } from "../../experiments/harness/runners/threads/load-engine.js";
import { matcherOfCodes } from "./codes.js";
import type { Found, Job } from "./job.js";
import { formatLines, LINES_AT_ONCE } from "./lines.js";
import type { Listing } from "./listing.js";

/** Small enough to be still in the cache when it has been read. */
const SPAN_BYTES = 2 ** 18;
/** How many matches are sorted at a time. */
const HELD_MATCHES = 2 ** 19;

/** Stops a scan that has more matches than can be held. */
const FULL = Symbol("full");

export function spanFor({ patterns }: Job): { span: number; overlap: number } {
  // For a bit pattern this is also enough after any of the eight starts in a byte.
  const overlap = patterns.reduce((most, { bytes }) => Math.max(most, bytes.length), 0);
  return { span: Math.max(SPAN_BYTES, 8 * overlap), overlap };
}

/** The usual engine is imported here, which puts it in the bundle of `search`. Any other is loaded alone. */
export async function openWindow(job: Job, hints: Hints, listing?: Listing): Promise<SearchWindow> {
  const configured =
    job.engine.id === auto.id ? { engine: auto, parameters: {} } : await loadEngine(job.engine);
  return new SearchWindow(job, configured, hints, listing);
}

export class SearchWindow {
  readonly span: number;
  /** The caller puts the text here. */
  readonly bytes: Uint8Array;
  private readonly overlap: number;
  private readonly matcher: Matcher;
  private readonly perByte: number;
  private readonly keys: Float64Array;
  private held = 0;
  private limit = 0;
  /** How many bytes' matches are collected at once. It shrinks where they are too many. */
  private step: number;

  constructor(
    private readonly job: Job,
    configured: ConfiguredEngine,
    hints: Hints,
    private readonly listing: Listing = (keys, origin) => formatLines(keys, origin, job.patterns.length),
  ) {
    ({ span: this.span, overlap: this.overlap } = spanFor(job));
    this.perByte = configured.engine.unit === "bit" ? 8 : 1;
    const build = (patterns: readonly BitString[]): Matcher => buildMatcher(configured, patterns, hints);
    const { patterns, leastStretch } = job;
    this.matcher = leastStretch
      ? matcherOfCodes(patterns, leastStretch, this.perByte, build)
      : build(patterns);
    this.bytes = allocateText(this.span + this.overlap);
    this.keys = new Float64Array(Math.max(HELD_MATCHES, this.perByte * job.patterns.length));
    this.step = this.span;
  }

  /** The window holds `bitLength` bits of the text from byte `origin`. It is full unless the text ends in it. */
  *search(origin: number, bitLength: number): Generator<Found> {
    const owned = Math.min(this.span, Math.ceil(bitLength / 8));
    if (this.job.countOnly) {
      const count = (from: number): number =>
        countMatches(this.matcher, this.part(from, this.bytes.length, bitLength));
      yield count(0) - count(owned);
      return;
    }
    for (let from = 0; from < owned; ) {
      const to = Math.min(from + this.step, owned);
      if (!this.collect(from, to, bitLength)) {
        this.step = Math.ceil((to - from) / 4);
        continue;
      }
      const keys = sorted(this.keys.subarray(0, this.held));
      for (let at = 0; at < keys.length; at += LINES_AT_ONCE) {
        yield this.listing(keys.subarray(at, at + LINES_AT_ONCE), (origin + from) * this.perByte);
      }
      if (4 * this.held < this.keys.length) this.step = Math.min(2 * this.step, this.span);
      from = to;
    }
  }

  /** A byte engine does not see a last byte that is only partly text. */
  private part(from: number, to: number, bitLength: number): BitString {
    const end = Math.min(8 * to, this.perByte === 8 ? bitLength : bitLength - (bitLength % 8));
    return { bytes: this.bytes.subarray(from, Math.ceil(end / 8)), bitLength: Math.max(0, end - 8 * from) };
  }

  /** Fills `keys` with the matches that start in the bytes [from, to). False if they do not fit. */
  private collect(from: number, to: number, windowBits: number): boolean {
    const { bytes, bitLength } = this.part(from, to + this.overlap, windowBits);
    this.held = 0;
    this.limit = (to - from) * this.perByte;
    try {
      this.matcher.scan(viewOf(bytes), this.hold, bitLength);
      return true;
    } catch (error) {
      if (error === FULL) return false;
      throw error;
    }
  }

  private readonly hold = (start: number, pattern: number): void => {
    if (start >= this.limit) return;
    if (this.held === this.keys.length) throw FULL;
    this.keys[this.held++] = start * this.job.patterns.length + pattern;
  };
}

function sorted(keys: Float64Array): Float64Array {
  for (let i = 1; i < keys.length; i++) if (keys[i - 1] > keys[i]) return keys.sort();
  return keys;
}
