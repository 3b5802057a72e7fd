/**
 * For any group: SBI's sampling, with a hashed gram of q bytes in place of its pair. Every occurrence of
 * a pattern of m bytes covers one of the grams that begin every m − q + 1 bytes, so only those are read.
 * A wider gram passes less often and shortens the stride, and the cost model weighs the two.
 */
import { ENTRY_BYTES, MAX_OFFSET, RECORD_BYTES } from "../layout.js";
import { bucketBits, type Filter, type Group, LISTING_COST, missCost, VISIT_COST } from "./filter.js";

const WIDTHS = [16, 14, 12, 10, 8, 7, 6, 5, 4, 3, 2, 1];
const STRIDE_CAPS = [MAX_OFFSET + 1, 128, 64, 32, 16, 8, 4, 2, 1];
const SAMPLE_COST = 1.7;
/** What a gram of over 8 bytes adds, and what a Bloom filter adds to a table of bytes. */
const WIDE_COST = 0.6;
const BLOOM_COST = 0.7;
/** Bringing a byte of text into the cache, which no stride under a cache line avoids. */
const FETCH_COST = 0.04;
/** Building one entry, spread over 256 MB of text. */
const ENTRY_COST = 60 / 2 ** 28;

interface Table {
  readonly bloom: boolean;
  readonly bits: number;
  /** For each sample, with the candidates that it passes wrongly. */
  readonly cost: number;
}

export function sampling(group: Group): Filter {
  const count = group.end - group.first;
  const m = group.set.lengthAt(group.first);
  let best = { cost: Number.POSITIVE_INFINITY, q: 1, stride: 1, table: { bloom: false, bits: 8, cost: 0 } };
  for (const q of WIDTHS) {
    // On long patterns the stride hardly depends on q, so only the widest of each price is worth trying.
    if (q > m || (m >= 32 && q % 8 !== 0)) continue;
    const share = group.share(q);
    let cheapest = Number.POSITIVE_INFINITY;
    for (const cap of STRIDE_CAPS) {
      if (cap >= 2 * (m - q + 1)) continue;
      const stride = Math.min(cap, m - q + 1);
      const entries = count * stride;
      const visit =
        LISTING_COST +
        VISIT_COST +
        2 * (missCost(ENTRY_BYTES * 2 ** bucketBits(entries)) + missCost(RECORD_BYTES * count));
      const table = chooseTable(entries, q, visit);
      const perSample = table.cost + (q > 8 ? WIDE_COST : 0) + entries * share * visit;
      const cost = FETCH_COST + perSample / stride + entries * ENTRY_COST;
      if (cost >= cheapest) break;
      cheapest = cost;
      if (cost < best.cost) best = { cost, q, stride, table };
    }
    if (cheapest > 1.5 * best.cost) break;
  }
  const { cost, q, stride } = best;
  const { bloom, bits } = best.table;
  return {
    label: `sampling q=${q} stride=${stride}`,
    cost,
    q,
    stride,
    tableBytes: 1 << bits,
    fill: ({ kernels }, { records, members, table }): void =>
      kernels.markGrams(records, members, count, stride, q, table, bits, Number(bloom)),
    run: (kernels, from, to, table): number =>
      kernels.filterSamples(from, to, stride, q, table, bits, Number(bloom)),
  };
}

/** A byte for each hash is the quickest to test, and two bits in a byte pass least for their size. */
function chooseTable(entries: number, q: number, visit: number): Table {
  let best: Table = { bloom: false, bits: 0, cost: Number.POSITIVE_INFINITY };
  const smallest = Math.max(10, Math.min(Math.floor(Math.log2(entries)), 24));
  for (let size = smallest; size <= Math.min(smallest + 7, 26); size++) {
    const load = entries / (1 << size);
    const base = SAMPLE_COST + missCost(1 << size);
    const plain = base + (size >= 8 * q ? 0 : visit * Math.min(1, load));
    const bloom = base + BLOOM_COST + visit * Math.min(1, load / 16 + (load * load) / 40);
    if (plain < best.cost) best = { bloom: false, bits: size, cost: plain };
    if (bloom < best.cost && size + 4 <= 8 * q) best = { bloom: true, bits: size, cost: bloom };
  }
  return best;
}
