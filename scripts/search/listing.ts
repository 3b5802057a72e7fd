/** Turns matches into output where they need more than their start and index: records, strands and names. */
import type { Patterns } from "../../corpora/patterns/pattern-list.js";
import type { Found } from "./job.js";
import { formatLines } from "./lines.js";
import type { Records } from "./records.js";

export interface ListingOptions extends Patterns {
  /** True where each given pattern has become two, its forward and its reverse strand. */
  readonly hasStrands: boolean;
  readonly records: Records;
  /** Leaves out the matches that run past the end of their record. */
  readonly withinRecords: boolean;
  readonly output: "lines" | "count" | "bed";
  /** 8 where starts count bits. */
  readonly perByte: number;
}

/** Takes sorted keys, each `(start - origin) * patternCount + index`, which it may overwrite. */
export type Listing = (keys: Float64Array, origin: number) => Found;

export function listingOf({
  patterns,
  hasStrands,
  names,
  records,
  withinRecords,
  output,
  perByte,
}: ListingOptions): Listing {
  const count = patterns.length;
  return (keys, origin) => {
    let kept = 0;
    let bed = "";
    for (const key of keys) {
      const offset = Math.floor(key / count);
      const variant = key - offset * count;
      const start = (origin + offset) / perByte;
      const end = start + patterns[variant].bitLength / 8;
      records.seek(start);
      if (withinRecords && end > records.end) continue;
      const given = hasStrands ? variant : 2 * variant;
      const index = given >> 1;
      keys[kept++] = offset * count + index;
      if (output === "bed")
        bed += `${records.name}\t${start - records.start}\t${end - records.start}\t${names.get(index) ?? index}\t0\t${given & 1 ? "-" : "+"}\n`;
    }
    if (output === "count") return kept;
    return output === "bed" ? Buffer.from(bed, "latin1") : formatLines(keys.subarray(0, kept), origin, count);
  };
}
