/**
 * SBI with a packed V: only the rJ indices that occur are kept, in order, and each sample is found among
 * them by binary search.
 *
 * O(rJ) memory with no term in 2^i, for log(rJ) steps at each sample. It is for small sets where memory
 * is scarce, and is slower than `sbi` everywhere.
 *
 * Source: Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index", section 4.3.
 * Erratum: an index may stand in the array many times, so the search must go on to every equal entry.
 */

import type { Hints, Matcher, OnMatch, ParameterValues, SetEngine } from "../core/types.js";
import { CHEN_YE_TANG } from "../shared/sources.js";
import { matchesAt, type PackedPatterns, packPatterns } from "../shared/verify.js";
import { chooseShape, describeShape, type IndexShape, indexAt, SBI_PARAMETERS } from "./sbi-index.js";

interface PackedV {
  /** In ascending order, closed by one that is above every index. */
  readonly indices: Int32Array;
  /** Beside each index, kJ + p for its pattern k and offset p. */
  readonly places: Int32Array;
  /** The first entry of the index at which `seek` last stopped. */
  hit: number;
  /** The steps of binary search that the last scan took, and its length in bytes. */
  probes: number;
  scanned: number;
}

export const sbiPacked: SetEngine = {
  id: "sbi-packed",
  unit: "byte",
  takes: "set",
  source: CHEN_YE_TANG,
  parameters: SBI_PARAMETERS,
  compile(patterns: readonly Uint8Array[], parameters: ParameterValues, hints: Hints): Matcher {
    const packed = packPatterns(patterns);
    const shape = chooseShape("byte", packed.shortest, patterns.length, parameters, hints);
    const V = packIndices(patterns, shape);
    const described = describeShape(shape);
    return {
      parameters: described.parameters,
      get facts(): Matcher["facts"] {
        return { ...described.facts, probesPerByte: V.probes / Math.max(1, V.scanned) };
      },
      tableBytes: V.indices.byteLength + V.places.byteLength,
      scan: (text: DataView, onMatch: OnMatch): void => search(text, V, shape, packed, onMatch),
    };
  },
};

function packIndices(patterns: readonly Uint8Array[], shape: IndexShape): PackedV {
  const count = patterns.length * shape.J;
  // An index and its place share one double, so that the native sort orders both.
  const entries = new Float64Array(count);
  for (let k = 0, place = 0; k < patterns.length; k++) {
    for (let p = 0; p < shape.J; p++, place++)
      entries[place] = indexAt(shape, patterns[k], p) * count + place;
  }
  entries.sort();
  const indices = new Int32Array(count + 1);
  const places = new Int32Array(count);
  for (let e = 0; e < count; e++) {
    indices[e] = Math.floor(entries[e] / count);
    places[e] = entries[e] - indices[e] * count;
  }
  indices[count] = 1 << shape.i;
  return { indices, places, hit: 0, probes: 0, scanned: 0 };
}

function search(
  text: DataView,
  V: PackedV,
  shape: IndexShape,
  patterns: PackedPatterns,
  onMatch: OnMatch,
): void {
  const { indices, places } = V;
  const { I, J } = shape;
  const n = text.byteLength;
  V.probes = 0;
  V.scanned = n;
  for (let t = 0; ; t += J) {
    t = seek(text, V, shape, t, n - I);
    if (t > n - I) return;
    for (let e = V.hit, index = indices[e]; indices[e] === index; e++) {
      const k = (places[e] / J) | 0;
      const start = t - (places[e] - k * J);
      if (matchesAt(patterns, k, text, n, start)) onMatch(start, k);
    }
  }
}

/** The first sample from t whose index is in V, or the first past `last`. */
function seek(text: DataView, V: PackedV, { i, I, J }: IndexShape, t: number, last: number): number {
  const indices = V.indices;
  const mask = (1 << i) - 1;
  let probes = 0;
  for (; t <= last; t += J) {
    const low = I === 1 ? text.getUint8(t) : text.getUint16(t, true);
    const index = (I === 3 ? low | (text.getUint8(t + 2) << 16) : low) & mask;
    // The first entry that is not below the index. A branch on each comparison would fail half the time.
    let e = 0;
    for (let size = indices.length; size > 1; probes++) {
      const half = size >> 1;
      e += half & ((indices[e + half - 1] - index) >> 31);
      size -= half;
    }
    if (indices[e] !== index) continue;
    V.hit = e;
    break;
  }
  V.probes += probes;
  return t;
}
