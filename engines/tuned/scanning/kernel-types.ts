/** The exports of kernels/index.ts, which describes them. */
type N = number;

export interface Kernels {
  countBytes(length: N): void;
  countGrams(length: N, q: N): void;
  meanShare(records: N, first: N, count: N, q: N, lookups: N, length: N): N;
  chooseRows(records: N, members: N, count: N, stride: N, q: N): void;
  filterRareBytes(from: N, to: N, probes: N, k: N, isSparse: N): N;
  filterNibbles(from: N, to: N, tables: N, stride: N, k: N, both: N): N;
  filterSamples(from: N, to: N, stride: N, q: N, table: N, bits: N, bloom: N): N;
  filterShiftOr(from: N, to: N, table: N, multiplier: N, bits: N, stride: N, lead: N): N;
  listShort(from: N, to: N, table: N, length: N, found: N): N;
  listMembers(members: N, first: N, count: N): void;
  markNibbles(records: N, members: N, count: N, table: N, stride: N, k: N, both: N, q: N, sampled: N): void;
  markGrams(records: N, members: N, count: N, stride: N, q: N, table: N, bits: N, bloom: N): void;
  markTeam(
    records: N,
    members: N,
    count: N,
    team: N,
    grams: N,
    table: N,
    multiplier: N,
    bits: N,
    gramBits: N,
    lead: N,
  ): void;
  indexGrams(records: N, members: N, count: N, stride: N, q: N, team: N, buckets: N, used: N, bits: N): N;
  pairWith(candidates: N, found: N, record: N): N;
  lookUp(candidates: N, found: N, records: N, buckets: N): N;
  lookUpByTeam(candidates: N, found: N, records: N, buckets: N): N;
  confirm(found: N, records: N, from: N, to: N, end: N): N;
}
