/**
 * For any group: SBI's sampling, with a hashed gram of q bytes in place of its pair. Every occurrence of
 * a pattern of m bytes covers one of the grams that begin every m − q + 1 bytes, so only those are read.
 * A wider gram passes less often and shortens the stride, and the cost model weighs the two.
 */
import { LONGEST_KEY, MAX_ROW } from "../layout.js";
import {
  type Contest,
  type Filter,
  type Group,
  LISTING_COST,
  missCost,
  VISIT_COST,
  visitMissCost,
} from "./filter.js";

const WIDTHS = [16, 14, 12, 10, 8, 7, 6, 5, 4, 3, 2, 1];
const SAMPLE_COST = 1.6;
/** A pair needs no hash, and its table passes nothing wrongly. */
const PAIR_COST = 1.15;
/** What a gram of over 8 bytes adds, and what a Bloom filter adds to a table of bytes. */
const WIDE_COST = 0.6;
const BLOOM_COST = 0.7;
/** Bringing a byte of text into the cache, which no stride under a cache line avoids. */
const FETCH_COST = 0.04;
const LINE_BYTES = 64;
const fetchCost = (stride: number): number => FETCH_COST * Math.min(1, LINE_BYTES / stride);
/** Building one entry, spread over 256 MB of text. */
const ENTRY_COST = 60 / 2 ** 28;
/** Bringing a byte of a table into the cache, spread over 8 MB of text. It keeps the tables of long strides small. */
const TABLE_COST = 0.2 / 2 ** 23;
const ROW_GRAMS = { least: 3, most: 8 };
/** On rare rows, ever narrower grams are tried while false candidates make under this share of the cost. */
const LITTLE_WASTE = 0.1;

interface Table {
  readonly bloom: boolean;
  readonly bits: number;
  /** For each sample, with the candidates that it passes wrongly. */
  readonly sampleCost: number;
}

interface Shape extends Table {
  readonly q: number;
  readonly stride: number;
  /** For each byte of text. */
  readonly cost: number;
  /** How many entries a sample is expected to equal. */
  readonly hits: number;
}

export function sampling(group: Group, contest: Contest): void {
  const { set, first, end } = group;
  const m = set.lengthAt(first);
  if (fetchCost(m) + PAIR_COST / m >= contest.limit) return;
  // On long patterns the stride hardly depends on q, so only the widest of each price is worth trying.
  const shape = cheapest(
    group,
    WIDTHS.filter((q) => q <= m && (m < 32 || q % 8 === 0 || q === 2)),
  );
  contest.enter(samplingFilter(end - first, shape), shape.cost);
}

/**
 * The same on each pattern's rarest row of grams. That lets a gram be narrower where most patterns are longer than the
 * shortest, and with a shorter stride it avoids a part that all share.
 */
export function samplingRareRows(group: Group, contest: Contest): void {
  const { set, profile, first, end } = group;
  const count = end - first;
  const m = set.lengthAt(first);
  if (set.distinct.length === 1) return;
  const tryOut = (q: number, stride: number): number => {
    const filter = samplingFilter(count, priced(count, q, stride, 0));
    if (filter.scanCost >= contest.limit || stride > MAX_ROW || set.lengthAt(end - 1) < q + stride)
      return Infinity;
    profile.countGrams(q);
    return contest.tryOut(onRareRows(filter, count));
  };
  const widest = Math.min(ROW_GRAMS.most, Math.ceil(m / 2));
  if (widest < ROW_GRAMS.least) return;
  for (let q = widest; q >= ROW_GRAMS.least; q--)
    if (tryOut(q, m - q + 1) > LITTLE_WASTE * contest.limit) break;
  // A short stride costs so much that it needs a best filter which is several times slower still.
  const hasHope = (stride: number): boolean => stride >= 4 && contest.limit > (4 * SAMPLE_COST) / stride;
  // A shorter stride leaves room for wider grams, which long patterns need where the text repeats its phrases.
  const q = m >= 2 * LONGEST_KEY ? LONGEST_KEY : widest;
  for (let stride = Math.min(m >> 1, MAX_ROW); hasHope(stride); stride >>= 1) tryOut(q, stride);
}

function onRareRows(filter: Filter, count: number): Filter {
  return {
    ...filter,
    label: `${filter.label} rows`,
    movesRows: true,
    fill(workspace, site): void {
      workspace.kernels.chooseRows(site.records, site.members, count, filter.stride, filter.q);
      filter.fill(workspace, site);
    },
  };
}

/** For `count` patterns, with the table that is given. */
export function samplingFilter(
  count: number,
  { q, stride, bloom, bits }: Omit<Shape, "cost" | "hits" | "sampleCost">,
): Filter {
  const lookUp = q === 2 ? PAIR_COST : SAMPLE_COST + missCost(1 << bits) + (bloom ? BLOOM_COST : 0);
  const scanCost = fetchCost(stride) + (lookUp + (q > 8 ? WIDE_COST : 0)) / stride;
  return {
    label: `sampling q=${q} stride=${stride}`,
    scanCost,
    q,
    stride,
    tableBytes: 1 << bits,
    fill: ({ kernels }, { records, members, table }): void =>
      kernels.markGrams(records, members, count, stride, q, table, bits, Number(bloom)),
    run: (kernels, from, to, table): number =>
      kernels.filterSamples(from, to, stride, q, table, bits, Number(bloom)),
  };
}

/** Tries ever narrower grams and shorter strides, for as long as that might help. */
function cheapest({ set, first, end, share }: Group, widths: readonly number[]): Shape {
  let best: Shape | undefined;
  for (const q of widths) {
    const most = Math.min(set.lengthAt(first) - q + 1, 2 ** set.offsetBits);
    // Where each sample fetches a line of the cache, a stride of whole grams keeps it from needing two.
    const longest = most > 2 * LINE_BYTES ? most - (most % q) : most;
    let least = Number.POSITIVE_INFINITY;
    for (let cap = 2 ** Math.ceil(Math.log2(longest)); cap >= 1; cap /= 2) {
      const stride = Math.min(cap, longest);
      const shape = priced(end - first, q, stride, share(q));
      if (best === undefined || shape.cost < best.cost) best = shape;
      if (shape.cost >= least && shape.hits < 1) break;
      least = Math.min(least, shape.cost);
    }
    if (best !== undefined && least > 1.5 * best.cost) break;
  }
  return best as Shape;
}

function priced(count: number, q: number, stride: number, share: number): Shape {
  const entries = count * stride;
  const visit = LISTING_COST + VISIT_COST + visitMissCost(count, stride);
  const { bloom, bits, sampleCost } = chooseTable(entries, q, stride, visit);
  const hits = entries * share;
  const cost =
    fetchCost(stride) + (sampleCost + (q > 8 ? WIDE_COST : 0) + hits * visit) / stride + entries * ENTRY_COST;
  return { bloom, bits, sampleCost, q, stride, cost, hits };
}

/** A byte for each hash is the quickest to test, and two bits in a byte pass least for their size. */
function chooseTable(entries: number, q: number, stride: number, visit: number): Table {
  if (q === 2) return { bloom: false, bits: 16, sampleCost: PAIR_COST };
  let best: Table = { bloom: false, bits: 0, sampleCost: Number.POSITIVE_INFINITY };
  const smallest = Math.max(10, Math.min(Math.floor(Math.log2(entries)), 24));
  for (let size = smallest; size <= Math.min(smallest + 7, 26); size++) {
    const load = entries / (1 << size);
    const base = SAMPLE_COST + missCost(1 << size) + TABLE_COST * (1 << size) * stride;
    const plain = base + (size >= 8 * q ? 0 : visit * Math.min(1, load));
    const bloom = base + BLOOM_COST + visit * Math.min(1, load / 16 + (load * load) / 40);
    if (plain < best.sampleCost) best = { bloom: false, bits: size, sampleCost: plain };
    if (bloom < best.sampleCost && size + 4 <= 8 * q) best = { bloom: true, bits: size, sampleCost: bloom };
  }
  return best;
}
