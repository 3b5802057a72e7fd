/**
 * SIMD comparisons with the k rarest bytes of one pattern, or of what all the patterns of a group have in common
 * at their start or at their end.
 */
import { CASE_BIT, LONGEST_KEY, MAX_ROW, SEEN_BITS } from "../layout.js";
import { type Contest, type Filter, type Group, LISTING_COST, VISIT_COST } from "./filter.js";

const MOST_PROBES = 6;
const BASE_COST = 0.02;
const PROBE_COST = 0.04;
/** A text that comes from memory leaves time for further probes. */
const PROBE_SHARE_FROM_MEMORY = 0.2;
const LARGEST_CACHE = 2 ** 26;
const NEIGHBOUR_WORTH = 0.8;
/** A block is scanned as sparse if the one before had under a candidate in this many bytes. */
const SPARSE_BYTES = 1024;

/** The filter looks at a window of every pattern, as long as the shortest. */
export function rareBytes(group: Group, contest: Contest): void {
  const { set, first, end } = group;
  const width = Math.min(set.lengthAt(first), MAX_ROW + 1);
  if (end - first === 1) {
    const window = set.bytes.subarray(set.offsetAt(first), set.offsetAt(first) + width);
    const { offsets, cost } = chooseProbes(group, window, [...window.keys()]);
    // Among other passes, it must be priced as they are.
    if (set.distinct.length === 1) contest.enter(probing(window, offsets), cost);
    else contest.tryOut(probing(window, offsets));
    return;
  }
  tryWindows(group, contest, width, () => 0, Math.max(0, width - LONGEST_KEY));
  const slack = set.lengthAt(end - 1) - width;
  if (slack > 0 && slack <= MAX_ROW)
    tryWindows(group, contest, width, (rank) => set.lengthAt(rank) - width, 0);
}

/** Candidates are told apart by a key that begins `lead` bytes into the window. */
function tryWindows(
  group: Group,
  contest: Contest,
  width: number,
  windowOf: (rank: number) => number,
  lead: number,
): void {
  const { set, first, end } = group;
  const startOf = (rank: number): number => set.offsetAt(rank) + windowOf(rank);
  const window = set.bytes.subarray(startOf(first), startOf(first) + width);
  let common = [...window.keys()];
  for (let rank = first + 1; rank < end && common.length > 0; rank++) {
    const start = startOf(rank);
    const agrees = (offset: number): boolean => set.bytes[start + offset] === window[offset];
    if (!common.every(agrees)) common = common.filter(agrees);
  }
  if (common.length === 0) return;
  const filter = probing(window, chooseProbes(group, window, common).offsets, lead);
  contest.tryOut({
    ...filter,
    q: Math.min(width, LONGEST_KEY),
    movesRows: true,
    fill(workspace, site): void {
      filter.fill(workspace, site);
      for (let rank = first; rank < end; rank++)
        workspace.words[site.members / 4 + rank - first] |= windowOf(rank) + lead;
    },
  });
}

/** The rarest of the window's bytes at the offsets `among`, for as long as one more pays. */
function chooseProbes(
  { set, profile }: Group,
  window: Uint8Array,
  among: readonly number[],
): { offsets: number[]; cost: number } {
  const shares = new Float64Array(window.length).fill(Infinity);
  const { frequency } = profile;
  for (const offset of among)
    shares[offset] = frequency[window[offset]] + (set.ignoresCase ? frequency[window[offset] ^ CASE_BIT] : 0);
  const priced = (probes: number): number =>
    profile.textLength > LARGEST_CACHE && probes > 2 ? 2 + (probes - 2) * PROBE_SHARE_FROM_MEMORY : probes;
  const offsets: number[] = [];
  let cost = Infinity;
  let passing = 1;
  while (offsets.length < Math.min(MOST_PROBES, among.length)) {
    let offset = 0;
    for (let other = 1; other < shares.length; other++) if (shares[other] < shares[offset]) offset = other;
    passing *= Math.min(1, shares[offset]);
    const longer = scanCost(priced(offsets.length + 1)) + passing * (LISTING_COST + VISIT_COST);
    // A sample can miss how common a byte is, so one probe alone is not trusted.
    if (longer >= cost && offsets.length >= 2) break;
    cost = longer;
    offsets.push(offset);
    // Neighbours tend to come together, as q and u do, so a probe beside another tells less.
    for (const near of [offset - 1, offset + 1]) if (near in shares) shares[near] **= NEIGHBOUR_WORTH;
    shares[offset] = Infinity;
  }
  return { offsets, cost };
}

const scanCost = (probes: number): number => BASE_COST + PROBE_COST * probes;

/** Passes the starts at which the text has these bytes of `window`. */
export function probing(window: Uint8Array, offsets: readonly number[], lead: number = 0): Filter {
  const k = offsets.length;
  let isSparse = false;
  return {
    label: `rare-bytes k=${k}`,
    scanCost: scanCost(k),
    q: 1,
    stride: 1,
    tableBytes: 16,
    fill({ bytes }, { table }): void {
      bytes[table + 7] = lead;
      offsets.forEach((offset, probe) => {
        bytes[table + probe] = offset;
        bytes[table + 8 + probe] = window[offset] & bytes[SEEN_BITS];
      });
    },
    run(kernels, from, to, table): number {
      const candidates = kernels.filterRareBytes(from - lead, to - lead, table, k, Number(isSparse));
      isSparse = candidates * SPARSE_BYTES < to - from;
      return candidates;
    },
  };
}
