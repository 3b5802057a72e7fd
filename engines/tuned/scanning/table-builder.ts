/** Builds a set's tables in a workspace: the records, the patterns, then each pass's filter table and buckets. */
import { bucketBits, type Pass, type Team } from "../filters/filter.js";
import {
  ENTRY_BYTES,
  KEY_BYTES,
  MAX_ROW,
  OFFSET_BITS,
  RECORD_BYTES,
  RECORD_INDEX,
  RECORD_LENGTH,
  RECORD_MASK,
  RECORD_SOURCE,
  TEAMS,
} from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import { Scanner } from "./scanner.js";
import type { Stage } from "./stage.js";
import { alignUp, borrowPrivate, giveBack, type Workspace } from "./workspace.js";

/** Builds the passes that `choose` returns. It may first draft any others. */
export function buildScanner(set: PatternSet, choose: (builder: TableBuilder) => readonly Pass[]): Scanner {
  const workspace = borrowPrivate();
  try {
    const builder = new TableBuilder(workspace, set);
    return builder.finish(choose(builder));
  } finally {
    giveBack(workspace);
  }
}

export class TableBuilder {
  /** The address of the first record. */
  readonly records: number;
  /** The size of the records and the patterns. */
  private readonly size: number;

  /** The workspace is this object's until it is done with. */
  constructor(
    readonly workspace: Workspace,
    readonly set: PatternSet,
  ) {
    const source = alignUp(RECORD_BYTES * (set.distinct.length + 1));
    this.size = source + alignUp(set.bytes.length);
    const records = workspace.reserve(this.size);
    this.records = records;
    workspace.setCase(set.ignoresCase);
    const { bytes, words } = workspace;
    bytes.fill(0, records, records + this.size).set(set.bytes, records + source);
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
  }

  /** A pass's tables, which last until the next are built. */
  draft(pass: Pass): Stage {
    return this.stageAt(this.size, pass);
  }

  finish(passes: readonly Pass[]): Scanner {
    const stages: Stage[] = [];
    const size = (): number => stages.at(-1)?.end ?? this.size;
    for (const pass of passes) stages.push(this.stageAt(size(), pass));
    return new Scanner(this.set, stages, this.workspace.bytes.slice(this.records, this.records + size()));
  }

  /** Builds a pass's tables at offset `table`. The list of its members follows the most that they could take. */
  private stageAt(table: number, pass: Pass): Stage {
    const { workspace, records, set } = this;
    const { kernels } = workspace;
    const { first, end, filter } = pass;
    const { stride } = filter;
    const count = end - first;
    const teams = filter.teams ?? [{ first, end, q: filter.q }];
    const slots = teams.reduce((sum, team) => sum + 2 ** slotBits(pass, team), 0);
    const buckets = table + alignUp(filter.tableBytes);
    const members =
      records + buckets + alignUp(KEY_BYTES * TEAMS + ENTRY_BYTES * (slots + count * stride + 1));
    workspace.growTo(members + 4 * count);
    kernels.listMembers(members, first, count);
    workspace.bytes.fill(0, records + table, records + buckets);
    filter.fill(workspace, { records, members, table: records + table });
    const reach = filter.movesRows ? Math.min(MAX_ROW, set.lengthAt(end - 1) - 1) : 0;
    const only = count * stride === 1 && reach === 0 ? RECORD_BYTES * end : 0;
    const stage = { filter, shortest: set.lengthAt(first), table, only, buckets, end: buckets, reach };
    if (only !== 0 || filter.isExact) return stage;
    let used = KEY_BYTES * TEAMS;
    teams.forEach((team, number) => {
      const [own, size, bits] = [
        members + 4 * (team.first - first),
        team.end - team.first,
        slotBits(pass, team),
      ];
      used = kernels.indexGrams(records, own, size, stride, team.q, number, records + buckets, used, bits);
    });
    return { ...stage, end: buckets + alignUp(used) };
  }
}

/** Teams share the cache, so each gets its share of the buckets that the whole pass would. */
function slotBits({ first, end, filter }: Pass, team: Team): number {
  const share = Math.floor(Math.log2((end - first) / (team.end - team.first)));
  return Math.max(3, bucketBits(end - first, filter.stride) - share);
}
