/** One pass in a workspace: building its tables after the patterns' records, and running it. */
import { bucketBits, type Filter, type Pass, type Team } from "../filters/filter.js";
import {
  CREDIT,
  ENTRY_BYTES,
  KEY_BYTES,
  OFFSET_BITS,
  RECORD_BYTES,
  RECORD_INDEX,
  RECORD_LENGTH,
  RECORD_MASK,
  RECORD_SOURCE,
  TEAM_CHUNK_BYTES,
  TEAMS,
} from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import { alignUp, type Workspace } from "./workspace.js";

/** A pass, with the offsets of its tables from the first record. */
export interface Stage {
  readonly filter: Filter;
  readonly table: number;
  /** The one record that a candidate can start, or 0 when candidates are looked up in the buckets. */
  readonly only: number;
  readonly buckets: number;
  readonly end: number;
  /** The furthest into a pattern that its row of grams begins. */
  readonly reach: number;
}

/** Writes the records and the patterns, with `room` bytes to spare. Returns their address and their size. */
export function writeRecords(
  workspace: Workspace,
  set: PatternSet,
  room: number,
): { records: number; size: number } {
  const source = alignUp(RECORD_BYTES * (set.distinct.length + 1));
  const size = source + alignUp(set.bytes.length);
  const records = workspace.reserve(size + room);
  const { bytes, words } = workspace;
  bytes.fill(0, records, records + size).set(set.bytes, records + source);
  // Record 0 agrees only with 16 bytes that no text is likely to hold, and is too long to be confirmed.
  words.set([0x5be0cd19, 0x1f83d9ab, 0x510e527f, 0x3c6ef372, 0xffff, -1], records / 4);
  words[(records + OFFSET_BITS) / 4] = set.offsetBits;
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
  return { records, size };
}

const teamsOf = ({ first, end, filter }: Pass): readonly Team[] =>
  filter.teams ?? [{ first, end, q: filter.q }];

/** Teams share the cache, so each gets its share of the buckets that the whole pass would. */
function slotBits({ first, end, filter }: Pass, team: Team): number {
  const share = Math.floor(Math.log2((end - first) / (team.end - team.first)));
  return Math.max(3, bucketBits((end - first) * filter.stride) - share);
}

/** The room that building a pass needs: its tables, then the list of its members. */
export function mostBytes(pass: Pass): number {
  const count = pass.end - pass.first;
  const slots = teamsOf(pass).reduce((sum, team) => sum + 2 ** slotBits(pass, team), 0);
  const buckets = KEY_BYTES * TEAMS + ENTRY_BYTES * (slots + count * pass.filter.stride + 1);
  return alignUp(pass.filter.tableBytes) + alignUp(buckets) + alignUp(4 * count);
}

/** Builds a pass's tables at offset `table`. */
export function buildStage(workspace: Workspace, pass: Pass, records: number, table: number): Stage {
  const { first, end, filter } = pass;
  const { stride } = filter;
  const count = end - first;
  const members = records + table + mostBytes(pass) - alignUp(4 * count);
  let reach = 0;
  for (let i = 0; i < count; i++) {
    const row = filter.rowOf?.(first + i) ?? 0;
    workspace.words[members / 4 + i] = ((first + i + 1) << 8) | row;
    reach = Math.max(reach, row);
  }
  const buckets = table + alignUp(filter.tableBytes);
  workspace.bytes.fill(0, records + table, records + buckets);
  filter.fill(workspace, { records, members, table: records + table });
  const only = count * stride === 1 && reach === 0 ? RECORD_BYTES * end : 0;
  if (only !== 0 || filter.isExact) return { filter, table, only, buckets, end: buckets, reach };
  const used = teamsOf(pass).reduce((before, team, number) => {
    const [own, size, bits] = [
      members + 4 * (team.first - first),
      team.end - team.first,
      slotBits(pass, team),
    ];
    return workspace.kernels.indexGrams(
      records,
      own,
      size,
      stride,
      team.q,
      number,
      records + buckets,
      before,
      bits,
    );
  }, KEY_BYTES * TEAMS);
  return { filter, table, only, buckets, end: buckets + alignUp(used), reach };
}

/** Adds to the `found` matches so far those that may start in [from, to). `tally` counts the candidates. */
export function runStage(
  { kernels, words }: Workspace,
  { filter, table, only, buckets, reach }: Stage,
  records: number,
  from: number,
  to: number,
  found: number,
  tally?: { candidates: number },
): number {
  const lead = filter.stride - 1;
  const end = to + lead + reach;
  const chunk = filter.teams === undefined ? end : TEAM_CHUNK_BYTES;
  for (let at = from + lead; at < end && words[CREDIT / 4] >= 0; at += chunk) {
    const candidates = filter.run(kernels, at, Math.min(at + chunk, end), records + table);
    if (candidates === 0) continue;
    if (tally !== undefined) tally.candidates += candidates;
    if (only !== 0) found = kernels.pairWith(candidates, found, records + only);
    else if (filter.teams === undefined)
      found = kernels.lookUp(candidates, found, records, records + buckets);
    else found = kernels.lookUpByTeam(candidates, found, records, records + buckets);
  }
  return found;
}
