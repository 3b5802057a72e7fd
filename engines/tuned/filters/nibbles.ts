/**
 * For a few patterns: they form eight teams, and for each of k offsets a 16-byte table says which teams
 * have a given low nibble there. One SIMD shuffle looks up 16 bytes of text.
 *
 * This is the idea of Hyperscan's Teddy, without its tables of high nibbles: those tell little in letters,
 * and their shuffles are better spent on more offsets.
 */
import { type Filter, type Group, LISTING_COST, VISIT_COST } from "./filter.js";

const TEAMS = 8;
const MOST_PATTERNS = 64;
const MOST_OFFSETS = 6;
const BASE_COST = 0.03;
const OFFSET_COST = 0.06;
const ANY_NIBBLE = 0xffff;

export function nibbles(group: Group, limit: number): Filter | undefined {
  const { set, profile, first, end } = group;
  if (end - first < 2 || end - first > MOST_PATTERNS || BASE_COST + 2 * OFFSET_COST >= limit)
    return undefined;
  const shares = new Float64Array(16);
  for (let byte = 0; byte < 256; byte++) shares[byte & 15] += profile.frequency[byte];
  let best: Filter | undefined;
  for (let k = 2; k <= MOST_OFFSETS; k++) {
    const scanCost = BASE_COST + OFFSET_COST * k;
    if (scanCost >= (best?.cost ?? limit)) break;
    const rows = Array.from({ length: end - first }, (_, i) => profile.rarestRow(first + i, k, 1));
    const grams = rows.map((row, i) => ({
      at: set.offsetAt(first + i) + row,
      length: Math.min(k, set.lengthAt(first + i)),
    }));
    const { accepted, passing } = formTeams(set.bytes, grams, k, shares);
    // The teams' rate takes letters to be independent, and the grams that the sample holds show where they are not.
    const seen = grams.reduce((sum, { at, length }) => sum + profile.shareOf(at, length), 0);
    const cost = scanCost + Math.min(1, passing + seen) * (LISTING_COST + VISIT_COST);
    if (best !== undefined && cost >= best.cost) break;
    best = {
      label: `nibbles k=${k}`,
      cost,
      q: grams[0].length,
      stride: 1,
      rowOf: (rank): number => rows[rank - first],
      tableBytes: 16 * (1 + MOST_OFFSETS),
      fill: ({ bytes }, { table }): void => writeTables(bytes.subarray(table), accepted, k),
      run: (kernels, from, to, table): number => kernels.filterNibbles(from, to, table, k),
    };
  }
  return best;
}

/**
 * Each pattern joins the team whose pass rate it raises least. `accepted[team * k + offset]` has a bit for
 * each nibble, and `passing` is the expected share of positions that some team accepts.
 */
function formTeams(
  bytes: Uint8Array,
  grams: readonly { at: number; length: number }[],
  k: number,
  shares: Float64Array,
): { accepted: number[]; passing: number } {
  const accepted: number[] = new Array(TEAMS * k).fill(0);
  const acceptedShare: number[] = new Array(TEAMS * k).fill(0);
  let passing = 0;
  for (const { at, length } of grams) {
    const shareWith = (cell: number, offset: number): number => {
      if (offset >= length) return 1;
      const nibble = bytes[at + offset] & 15;
      return acceptedShare[cell] + ((accepted[cell] >> nibble) & 1 ? 0 : shares[nibble]);
    };
    let chosen = 0;
    let least = Number.POSITIVE_INFINITY;
    for (let team = 0; team < TEAMS; team++) {
      let before = 1;
      let after = 1;
      for (let offset = 0; offset < k; offset++) {
        before *= acceptedShare[team * k + offset];
        after *= shareWith(team * k + offset, offset);
      }
      if (after - before < least) {
        least = after - before;
        chosen = team;
      }
    }
    passing += least;
    for (let offset = 0; offset < k; offset++) {
      const cell = chosen * k + offset;
      acceptedShare[cell] = shareWith(cell, offset);
      accepted[cell] |= offset < length ? 1 << (bytes[at + offset] & 15) : ANY_NIBBLE;
    }
  }
  return { accepted, passing };
}

function writeTables(tables: Uint8Array, accepted: readonly number[], k: number): void {
  tables.fill(0x0f, 0, 16);
  accepted.forEach((nibbleBits, cell) => {
    const table = 16 * (1 + (cell % k));
    const team = Math.floor(cell / k);
    for (let nibble = 0; nibble < 16; nibble++)
      tables[table + nibble] |= ((nibbleBits >> nibble) & 1) << team;
  });
}
