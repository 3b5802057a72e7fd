/**
 * The patterns form eight teams, and for each of k offsets a 16-byte table says which teams have a given nibble
 * there. One SIMD shuffle looks up 16 bytes of text. This is the idea of Hyperscan's Teddy.
 *
 * High nibbles tell little among the letters of one script, so a few patterns spend their shuffles on the low
 * nibbles of more offsets. Both nibbles serve very short patterns, and sets of any size in another script than the
 * text's.
 */
import { LONGEST_KEY, TEAMS } from "../layout.js";
import { type Filter, type Group, LISTING_COST, VISIT_COST } from "./filter.js";

const MOST_PATTERNS = 64;
/** A larger set is filtered on its patterns' starts, which leaves a longer key to tell them apart. */
const MOST_ROWS = 1024;
/** A large set that passes more than this share of the text is better off with any other filter. */
const MOST_PASSING = 0.06;
const MOST_OFFSETS = 6;
const MOST_OFFSETS_OF_BOTH = 3;
const BASE_COST = 0.03;
const BASE_COST_OF_BOTH = 0.12;
const OFFSET_COST = 0.06;
const ANY_NIBBLE = 0xffff;

/** On low nibbles alone. */
export function nibbles(group: Group, limit: number): Filter | undefined {
  const count = group.end - group.first;
  let best: Filter | undefined;
  for (let k = 2; k <= MOST_OFFSETS && count >= 2 && count <= MOST_PATTERNS; k++) {
    const filter = nibbleFilter(group, k, false, best?.cost ?? limit);
    if (best !== undefined && (filter === undefined || filter.cost >= best.cost)) break;
    best = filter;
  }
  return best;
}

export function* bothNibbles(group: Group, limit: number): Iterable<Filter> {
  for (let k = 1; k <= MOST_OFFSETS_OF_BOTH; k++) {
    const filter = nibbleFilter(group, k, true, limit);
    if (filter !== undefined) yield filter;
  }
}

function nibbleFilter(group: Group, k: number, both: boolean, limit: number): Filter | undefined {
  const { set, profile, first, end } = group;
  const scanCost = both ? BASE_COST_OF_BOTH + 2 * OFFSET_COST * k : BASE_COST + OFFSET_COST * k;
  if (scanCost >= limit) return undefined;
  const teams = new Teams(k, both, profile.frequency);
  const hasRows = end - first <= MOST_ROWS;
  const rows: number[] = [];
  let seen = 0;
  for (let rank = first; rank < end; rank++) {
    rows.push(hasRows ? profile.rarestRow(rank, k, 1) : 0);
    const at = set.offsetAt(rank) + rows[rank - first];
    const length = Math.min(k, set.lengthAt(rank));
    teams.add(set.bytes, at, length);
    // The teams' rate takes letters to be independent, and the grams that the sample holds show where they are not.
    if (!both) seen += profile.shareOf(at, length);
    else if (
      rank - first > MOST_PATTERNS &&
      teams.passing > Math.min(MOST_PASSING, (limit - scanCost) / LISTING_COST)
    )
      return undefined;
  }
  return {
    label: `nibbles k=${k}${both ? " both" : ""}`,
    scanCost,
    cost: scanCost + Math.min(1, teams.passing + seen) * (LISTING_COST + VISIT_COST),
    q: Math.min(hasRows ? k : LONGEST_KEY, set.lengthAt(first)),
    stride: 1,
    rowOf: (rank): number => rows[rank - first],
    tableBytes: 16 * (1 + MOST_OFFSETS),
    fill: ({ bytes }, { table }): void => teams.write(bytes.subarray(table)),
    run: (kernels, from, to, table): number => kernels.filterNibbles(from, to, table, k, Number(both)),
  };
}

/** A cell is one offset of one team, at `team * k + offset`. */
class Teams {
  /** The expected share of positions that some team accepts. */
  passing = 0;
  /** By cell: a bit for each low and each high nibble that it accepts, and the share of the text that has both. */
  private readonly lows: number[];
  private readonly highs: number[];
  private readonly shares: number[];
  private readonly lowShares = new Float64Array(16);

  constructor(
    private readonly k: number,
    private readonly both: boolean,
    private readonly frequency: Float64Array,
  ) {
    this.lows = new Array(TEAMS * k).fill(0);
    this.highs = new Array(TEAMS * k).fill(both ? 0 : ANY_NIBBLE);
    this.shares = new Array(TEAMS * k).fill(0);
    for (let byte = 0; byte < 256; byte++) this.lowShares[byte & 15] += frequency[byte];
  }

  /** A gram joins the team whose pass rate it raises least. One that is short of k bytes accepts any after them. */
  add(bytes: Uint8Array, at: number, length: number): void {
    const { k, shares } = this;
    let chosen = 0;
    let least = Infinity;
    for (let team = 0; team < TEAMS && least > 0; team++) {
      let before = 1;
      let after = 1;
      for (let offset = 0; offset < k; offset++) {
        before *= shares[team * k + offset];
        after *= offset < length ? this.shareWith(team * k + offset, bytes[at + offset]) : 1;
      }
      if (after - before < least) {
        least = after - before;
        chosen = team;
      }
    }
    this.passing += least;
    for (let offset = 0, cell = chosen * k; offset < k; offset++, cell++) {
      const byte = bytes[at + offset];
      shares[cell] = offset < length ? this.shareWith(cell, byte) : 1;
      this.lows[cell] |= offset < length ? 1 << (byte & 15) : ANY_NIBBLE;
      this.highs[cell] |= offset < length ? 1 << (byte >> 4) : ANY_NIBBLE;
    }
  }

  write(tables: Uint8Array): void {
    tables.fill(0x0f, 0, 16);
    this.lows.forEach((lows, cell) => {
      const table = 16 * (1 + (cell % this.k));
      const team = Math.floor(cell / this.k);
      for (let nibble = 0; nibble < 16; nibble++) {
        tables[table + nibble] |= ((lows >> nibble) & 1) << team;
        if (this.both)
          tables[table + 16 * MOST_OFFSETS_OF_BOTH + nibble] |= ((this.highs[cell] >> nibble) & 1) << team;
      }
    });
  }

  private shareWith(cell: number, byte: number): number {
    const [low, high] = [byte & 15, byte >> 4];
    const isNewLow = ((this.lows[cell] >> low) & 1) === 0;
    let share = this.shares[cell];
    if (!this.both) return isNewLow ? share + this.lowShares[low] : share;
    for (let other = 0; isNewLow && other < 16; other++)
      if ((this.highs[cell] >> other) & 1) share += this.frequency[16 * other + low];
    const isNewHigh = ((this.highs[cell] >> high) & 1) === 0;
    for (let other = 0; isNewHigh && other < 16; other++)
      if (other === low || (this.lows[cell] >> other) & 1) share += this.frequency[16 * high + other];
    return share;
  }
}
