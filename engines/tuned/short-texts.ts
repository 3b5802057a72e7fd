/**
 * `auto`'s matcher. A call into the kernels costs about a microsecond, and a plan far more, so short texts go round
 * them: first by plain comparison, which needs no tables, and once that has cost about what an automaton costs to
 * build, by the automaton.
 */
import { type CountingMatcher, countOf, type StringMatcher } from "../core/collect.js";
import { upperCased } from "../core/folding.js";
import type { Hints, OnMatch, ParameterValues } from "../core/types.js";
import { bytesOf, viewOf } from "../core/view.js";
import { Automaton } from "../shared/automaton.js";
import { agrees } from "../shared/bytewise.js";
import { type Method, TunedMatcher } from "./matcher.js";
import { checkKernels } from "./scanning/workspace.js";

const SHORT_BYTES = 384;
/** The automaton of a larger set takes too long to build, and too much memory. */
const SMALL_SET_BYTES = 2 ** 16;
/** Plain comparison may cost this many steps in all, and this many more for each byte of the patterns. */
const PLAIN_STEPS = 2 ** 13;
const PLAIN_STEPS_PER_BYTE = 64;
/** A text that is known to take at most this many steps is not worth a plan either. */
const SMALL_JOB_STEPS = 2 ** 18;

export function matcherForAnyLength(
  patterns: readonly Uint8Array[],
  method: Method,
  hints: Hints,
): CountingMatcher {
  const bytes = patterns.reduce((sum, { length }) => sum + length, 0);
  return bytes > SMALL_SET_BYTES
    ? new TunedMatcher(patterns, method, hints)
    : new ShortTexts(patterns, bytes, method, hints);
}

class ShortTexts implements CountingMatcher, StringMatcher {
  /** The longest text that may be compared plainly. */
  private readonly plainBytes: number;
  private readonly textLength: number | undefined;
  private stepsLeft: number;
  private automaton: Automaton | undefined;
  private tuned: TunedMatcher | undefined;
  private hasCompared = false;

  constructor(
    private readonly patterns: readonly Uint8Array[],
    bytes: number,
    private readonly method: Method,
    { sample, textLength }: Hints,
  ) {
    this.textLength = textLength;
    checkKernels();
    this.stepsLeft = PLAIN_STEPS + PLAIN_STEPS_PER_BYTE * bytes;
    const isOneSmallJob = textLength !== undefined && textLength * bytes <= SMALL_JOB_STEPS;
    this.plainBytes = isOneSmallJob ? Math.max(textLength, SHORT_BYTES) : SHORT_BYTES;
    if (isOneSmallJob) this.stepsLeft += textLength * patterns.length;
    if (sample !== undefined && sample.length > this.plainBytes)
      this.tuned = new TunedMatcher(patterns, method, { sample, textLength });
  }

  get tableBytes(): number | undefined {
    const sizes = [this.tuned?.tableBytes, this.automaton?.tableBytes];
    return sizes.some((size) => size !== undefined) ? (sizes[0] ?? 0) + (sizes[1] ?? 0) : undefined;
  }

  get parameters(): ParameterValues {
    if (this.tuned !== undefined) return this.tuned.parameters;
    return this.automaton ? { method: "automaton" } : this.hasCompared ? { method: "plain comparison" } : {};
  }

  scan(text: DataView, onMatch: OnMatch): void {
    const n = text.byteLength;
    const mayCompare = this.mayCompare(n);
    if (n > SHORT_BYTES && !mayCompare) {
      this.forLongTexts().scan(text, onMatch);
      return;
    }
    const read = this.method.ignoresCase ? viewOf(upperCased(bytesOf(text))) : text;
    if (mayCompare) this.compare(read, onMatch);
    else this.built().run(read, 0, n, 0, onMatch);
  }

  count(text: DataView): number {
    if (text.byteLength > SHORT_BYTES && !this.mayCompare(text.byteLength))
      return this.forLongTexts().count(text);
    return countOf((onMatch) => this.scan(text, onMatch));
  }

  scanAscii(text: string, onMatch: OnMatch): number {
    return this.automaton !== undefined && text.length <= SHORT_BYTES && !this.method.ignoresCase
      ? this.automaton.runAscii(text, onMatch)
      : -1;
  }

  private mayCompare(n: number): boolean {
    return this.automaton === undefined && n <= this.plainBytes && n * this.patterns.length <= this.stepsLeft;
  }

  private forLongTexts(): TunedMatcher {
    this.tuned ??= new TunedMatcher(this.patterns, this.method, { textLength: this.textLength });
    return this.tuned;
  }

  private built(): Automaton {
    this.automaton ??= new Automaton(this.patterns);
    return this.automaton;
  }

  private compare(text: DataView, onMatch: OnMatch): void {
    const n = text.byteLength;
    this.hasCompared = true;
    this.stepsLeft -= (n + 64) * this.patterns.length;
    for (let k = 0; k < this.patterns.length; k++) {
      const pattern = this.patterns[k];
      const m = pattern.length;
      const [first, last] = [pattern[0], pattern[m - 1]];
      for (let start = 0; start + m <= n; start++) {
        if (text.getUint8(start) !== first || text.getUint8(start + m - 1) !== last) continue;
        this.stepsLeft -= m;
        if (agrees(text, start, pattern, 1, m - 1)) onMatch(start, k);
      }
    }
  }
}
