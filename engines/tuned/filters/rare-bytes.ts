/** For one pattern: SIMD comparisons with its k rarest bytes. */
import { MAX_OFFSET } from "../layout.js";
import { type Filter, type Group, LISTING_COST, VISIT_COST } from "./filter.js";

const MOST_PROBES = 6;
const BASE_COST = 0.02;
const PROBE_COST = 0.04;
const NEIGHBOUR_WORTH = 0.8;

export function rareBytes({ set, profile, first, end }: Group): Filter | undefined {
  if (end - first > 1) return undefined;
  const start = set.offsetAt(first);
  const head = set.bytes.subarray(start, start + Math.min(set.lengthAt(first), MAX_OFFSET + 1));
  const shares = new Float64Array(head.length).map((_, offset) => profile.frequency[head[offset]]);
  const offsets: number[] = [];
  let cost = Number.POSITIVE_INFINITY;
  let passing = 1;
  while (offsets.length < Math.min(MOST_PROBES, head.length)) {
    let offset = 0;
    for (let other = 1; other < shares.length; other++) if (shares[other] < shares[offset]) offset = other;
    passing *= Math.min(1, shares[offset]);
    const longer = BASE_COST + PROBE_COST * (offsets.length + 1) + passing * (LISTING_COST + VISIT_COST);
    // A sample can miss how common a byte is, so one probe alone is not trusted.
    if (longer >= cost && offsets.length >= 2) break;
    cost = longer;
    offsets.push(offset);
    // Neighbours tend to come together, as q and u do, so a probe beside another tells less.
    for (const near of [offset - 1, offset + 1]) if (near in shares) shares[near] **= NEIGHBOUR_WORTH;
    shares[offset] = Number.POSITIVE_INFINITY;
  }
  return {
    label: `rare-bytes k=${offsets.length}`,
    cost,
    q: 1,
    stride: 1,
    tableBytes: 16,
    fill({ bytes }, { table }): void {
      offsets.forEach((offset, probe) => {
        bytes[table + probe] = offset;
        bytes[table + 8 + probe] = head[offset];
      });
    },
    run: (kernels, from, to, table): number => kernels.filterRareBytes(from, to, table, offsets.length),
  };
}
