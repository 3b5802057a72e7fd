/**
 * SIMD comparisons with the k rarest bytes of one pattern, or of what all the patterns of a group have in common
 * at their start or at their end.
 */
import { hashGram } from "../gram-counts.js";
import { LONGEST_KEY, MAX_ROW } from "../layout.js";
import { type Filter, type Group, LISTING_COST, VISIT_COST } from "./filter.js";

const MOST_PROBES = 6;
const BASE_COST = 0.02;
const PROBE_COST = 0.04;
/** A text that comes from memory leaves time for further probes. */
const PROBE_SHARE_FROM_MEMORY = 0.2;
const NEIGHBOUR_WORTH = 0.8;
/** A block is scanned as sparse if the one before had under a candidate in this many bytes. */
const SPARSE_BYTES = 1024;
/** This many patterns show how many share a key. */
const KEYS_COMPARED = 64;

/** The filter looks at a window of every pattern, as long as the shortest. */
export function rareBytes(group: Group): Filter | undefined {
  const { set, first, end } = group;
  const width = Math.min(set.lengthAt(first), MAX_ROW + 1);
  const atStart = onWindows(group, width, () => 0, end - first > 1 ? Math.max(0, width - LONGEST_KEY) : 0);
  const slack = set.lengthAt(end - 1) - width;
  if (end - first === 1 || slack > MAX_ROW) return atStart;
  const atEnd = onWindows(group, width, (rank) => set.lengthAt(rank) - width, 0);
  return (atEnd?.cost ?? Infinity) < (atStart?.cost ?? Infinity) ? atEnd : atStart;
}

/** Candidates are told apart by a key that begins `lead` bytes into the window. */
function onWindows(
  group: Group,
  width: number,
  windowOf: (rank: number) => number,
  lead: number,
): Filter | undefined {
  const { set, profile, first, end } = group;
  const startOf = (rank: number): number => set.offsetAt(rank) + windowOf(rank);
  const window = set.bytes.subarray(startOf(first), startOf(first) + width);
  let common = Array.from(window.keys());
  for (let rank = first + 1; rank < end && common.length > 0; rank++) {
    const start = startOf(rank);
    const agrees = (offset: number): boolean => set.bytes[start + offset] === window[offset];
    if (!common.every(agrees)) common = common.filter(agrees);
  }
  if (common.length === 0) return undefined;
  const q = Math.min(width, LONGEST_KEY);
  const visits = sharers(group, (rank) => hashGram(set.view, startOf(rank) + lead, q));
  const shares = new Float64Array(width).fill(Infinity);
  for (const offset of common) shares[offset] = profile.frequency[window[offset]];
  const priced = (probes: number): number =>
    group.isFromMemory && probes > 2 ? 2 + (probes - 2) * PROBE_SHARE_FROM_MEMORY : probes;
  const offsets: number[] = [];
  let cost = Infinity;
  let passing = 1;
  while (offsets.length < Math.min(MOST_PROBES, common.length)) {
    let offset = 0;
    for (let other = 1; other < width; other++) if (shares[other] < shares[offset]) offset = other;
    passing *= Math.min(1, shares[offset]);
    const longer = scanCost(priced(offsets.length + 1)) + passing * (LISTING_COST + visits * VISIT_COST);
    // A sample can miss how common a byte is, so one probe alone is not trusted.
    if (longer >= cost && offsets.length >= 2) break;
    cost = longer;
    offsets.push(offset);
    // Neighbours tend to come together, as q and u do, so a probe beside another tells less.
    for (const near of [offset - 1, offset + 1]) if (near in shares) shares[near] **= NEIGHBOUR_WORTH;
    shares[offset] = Infinity;
  }
  if (end - first === 1) return { ...probing(window, offsets), cost };
  // Bytes that are chosen for being common to many patterns seldom come alone.
  const seen = profile.shareOf(startOf(first) + common[0], Math.min(common.length, 4));
  return {
    ...probing(window, offsets, lead),
    cost: cost + seen * (LISTING_COST + visits * VISIT_COST),
    q,
    rowOf: (rank): number => windowOf(rank) + lead,
  };
}

const scanCost = (probes: number): number => BASE_COST + PROBE_COST * probes;

/** About how many patterns of the group have the key of any one of them. */
function sharers({ first, end }: Group, keyOf: (rank: number) => number): number {
  const count = Math.min(end - first, KEYS_COMPARED);
  if (count === 1) return 1;
  const keys = Array.from({ length: count }, (_, i) =>
    keyOf(first + Math.floor((i * (end - first)) / count)),
  );
  const pairs = keys.reduce((sum, key) => sum + keys.filter((other) => other === key).length - 1, 0);
  return 1 + ((end - first - 1) * pairs) / (count * (count - 1));
}

/** Passes the starts at which the text has these bytes of `window`. */
export function probing(window: Uint8Array, offsets: readonly number[], lead: number = 0): Filter {
  const k = offsets.length;
  let isSparse = false;
  return {
    label: `rare-bytes k=${k}`,
    scanCost: scanCost(k),
    cost: scanCost(k),
    q: 1,
    stride: 1,
    tableBytes: 16,
    fill({ bytes }, { table }): void {
      bytes[table + 7] = lead;
      offsets.forEach((offset, probe) => {
        bytes[table + probe] = offset;
        bytes[table + 8 + probe] = window[offset];
      });
    },
    run(kernels, from, to, table): number {
      const candidates = kernels.filterRareBytes(from - lead, to - lead, table, k, Number(isSparse));
      isSparse = candidates * SPARSE_BYTES < to - from;
      return candidates;
    },
  };
}
