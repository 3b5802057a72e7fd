/** A plan with its tables built: the records, the patterns, then each pass's filter table and buckets. */
import { bucketBits, type Filter } from "./filters/filter.js";
import {
  CREDIT,
  ENTRY_BYTES,
  RECORD_BYTES,
  RECORD_INDEX,
  RECORD_LENGTH,
  RECORD_MASK,
  RECORD_SOURCE,
} from "./layout.js";
import type { Pass } from "./passes.js";
import type { PatternSet } from "./pattern-set.js";
import { alignUp, borrowPrivate, giveBack, type Workspace } from "./workspace.js";

/** A pass, with the offsets of its tables from the first record. */
interface Stage {
  readonly filter: Filter;
  readonly table: number;
  /** The one record that a candidate can start, or 0 when candidates are looked up in the buckets. */
  readonly only: number;
  readonly buckets: number;
  readonly bits: number;
  /** The furthest into a pattern that its row of grams begins. */
  readonly reach: number;
}

export class Program {
  /** They hold no address, so they work wherever a workspace puts them. */
  readonly tables: Uint8Array;
  private readonly stages: Stage[] = [];

  constructor(set: PatternSet, passes: readonly Pass[]) {
    const source = alignUp(RECORD_BYTES * (set.distinct.length + 1));
    let size = source + alignUp(set.bytes.length);
    const room = passes.reduce((sum, pass) => sum + mostBytes(pass), size);
    const workspace = borrowPrivate();
    try {
      const records = workspace.reserve(room + 4 * set.distinct.length);
      workspace.bytes.fill(0, records, records + size).set(set.bytes, records + source);
      writeRecords(workspace.words, records, set, source);
      for (const pass of passes) size = this.addStage(workspace, pass, records, size, records + room);
      this.tables = workspace.bytes.slice(records, records + size);
    } finally {
      giveBack(workspace);
    }
  }

  /**
   * Lists the matches that start at addresses in [from, to) and end by `end`, and returns their number, or
   * -1 if the workspace's credit runs out first. `records` is the address of the tables.
   */
  scanBlock({ kernels, words }: Workspace, records: number, from: number, to: number, end: number): number {
    let found = 0;
    for (const { filter, table, only, buckets, bits, reach } of this.stages) {
      const lead = filter.stride - 1;
      const candidates = filter.run(kernels, from + lead, to + lead + reach, records + table);
      if (candidates === 0) continue;
      found =
        only === 0
          ? kernels.lookUp(candidates, found, records, filter.q, records + buckets, bits)
          : kernels.pairWith(candidates, found, records + only);
      if (words[CREDIT / 4] < 0) return -1;
    }
    if (found > 0) found = kernels.confirm(found, records, from, to, end);
    return words[CREDIT / 4] < 0 ? -1 : found;
  }

  /** Builds a pass's tables at offset `table`, and returns the offset after them. */
  private addStage(
    workspace: Workspace,
    { first, end, filter }: Pass,
    records: number,
    table: number,
    members: number,
  ): number {
    const count = end - first;
    let reach = 0;
    for (let i = 0; i < count; i++) {
      const row = filter.rowOf?.(first + i) ?? 0;
      workspace.words[members / 4 + i] = ((first + i + 1) << 8) | row;
      reach = Math.max(reach, row);
    }
    const buckets = table + alignUp(filter.tableBytes);
    const bits = bucketBits(count * filter.stride);
    workspace.bytes.fill(0, records + table, records + buckets + (ENTRY_BYTES << bits));
    filter.fill(workspace, { records, members, table: records + table });
    const only = count * filter.stride === 1 && reach === 0 ? RECORD_BYTES * end : 0;
    this.stages.push({ filter, table, only, buckets, bits, reach });
    if (only !== 0) return buckets;
    const { kernels } = workspace;
    return (
      buckets +
      alignUp(
        kernels.indexGrams(records, members, count, filter.stride, filter.q, records + buckets, bits) +
          ENTRY_BYTES,
      )
    );
  }
}

function mostBytes({ first, end, filter }: Pass): number {
  const entries = (end - first) * filter.stride;
  return alignUp(filter.tableBytes) + alignUp(ENTRY_BYTES * (2 ** bucketBits(entries) + entries + 1));
}

function writeRecords(words: Int32Array, records: number, set: PatternSet, source: number): void {
  // Record 0 agrees only with 16 bytes that no text is likely to hold, and is too long to be confirmed.
  words.set([0x5be0cd19, 0x1f83d9ab, 0x510e527f, 0x3c6ef372, 0xffff, -1], records / 4);
  for (let rank = 0; rank < set.distinct.length; rank++) {
    const record = (records + RECORD_BYTES * (rank + 1)) / 4;
    const offset = set.offsetAt(rank);
    const length = set.lengthAt(rank);
    for (let word = 0; word < 4; word++) words[record + word] = set.view.getInt32(offset + 4 * word, true);
    words[record + RECORD_MASK / 4] = (1 << Math.min(length, 16)) - 1;
    words[record + RECORD_LENGTH / 4] = length;
    words[record + RECORD_INDEX / 4] = set.distinct[rank];
    words[record + RECORD_SOURCE / 4] = source + offset;
  }
}
