/**
 * The verifier of MAG's authors. Each pattern is entered once for each shift o below q, in the bucket of its
 * q-gram at offset o. A bucket is sorted by the bytes from there on, and a candidate is sought by binary search.
 */
import type { OnMatch } from "../core/types.js";
import { viewOf } from "../core/view.js";
import type { MappedCoder } from "../shared/coders.js";
import { joinPrefixes } from "../shared/lengths.js";
import * as verifier from "../shared/verify.js";

const { matchesAt, packPatterns } = verifier;

/** Orders two strings of `length` bytes by their words, and then by the bytes left. */
function compare(a: DataView, from: number, b: DataView, at: number, length: number): number {
  let j = 0;
  for (; j + 4 <= length; j += 4) {
    const x = a.getInt32(from + j, true);
    const y = b.getInt32(at + j, true);
    if (x !== y) return x < y ? -1 : 1;
  }
  for (; j < length; j++) {
    const difference = a.getUint8(from + j) - b.getUint8(at + j);
    if (difference !== 0) return difference;
  }
  return 0;
}

export class GramBuckets {
  readonly tableBytes: number;
  private readonly patterns: verifier.PackedPatterns;
  /** The patterns' first m bytes, end to end. */
  private readonly prefixes: DataView;
  /** The bytes that every shift of every pattern has. */
  private readonly span: number;
  private readonly starts: Int32Array;
  /** Offsets into `prefixes`: km + o for pattern k at shift o. */
  private readonly entries: Int32Array;

  constructor(
    patterns: readonly Uint8Array[],
    private readonly coder: MappedCoder,
  ) {
    const { q, size } = coder;
    this.patterns = packPatterns(patterns);
    const m = this.patterns.shortest;
    const prefixes = viewOf(joinPrefixes(patterns, m));
    const span = m - q + 1;
    const offsets = new Int32Array(patterns.length * q).map((_, i) => Math.floor(i / q) * m + (i % q));
    const codes = offsets.map((at) => coder.code(prefixes, at));
    const order = Int32Array.from(offsets.keys()).sort(
      (a, b) => codes[a] - codes[b] || compare(prefixes, offsets[a], prefixes, offsets[b], span),
    );
    this.starts = new Int32Array(size + 1);
    for (const code of codes) this.starts[code + 1]++;
    for (let code = 0; code < size; code++) this.starts[code + 1] += this.starts[code];
    this.entries = order.map((i) => offsets[i]);
    this.prefixes = prefixes;
    this.span = span;
    this.tableBytes = this.starts.byteLength + this.entries.byteLength;
  }

  /** Reports the patterns that start at `anchor`, or up to q − 1 bytes before it. */
  search(text: DataView, anchor: number, onMatch: OnMatch): void {
    const { patterns, prefixes, span, starts, entries } = this;
    const n = text.byteLength;
    if (anchor < 0 || anchor > n - span) return;
    const code = this.coder.code(text, anchor);
    let low = starts[code];
    let isFound = false;
    const end = starts[code + 1];
    for (let high = end; low < high; ) {
      const middle = (low + high) >> 1;
      const order = compare(text, anchor, prefixes, entries[middle], span);
      isFound ||= order === 0;
      if (order > 0) low = middle + 1;
      else high = middle;
    }
    if (!isFound) return;
    const m = patterns.shortest;
    for (
      const first = entries[low];
      low < end && compare(prefixes, first, prefixes, entries[low], span) === 0;
      low++
    ) {
      const k = (entries[low] / m) | 0;
      const start = anchor - (entries[low] % m);
      if (matchesAt(patterns, k, text, n, start)) onMatch(start, k);
    }
  }
}
