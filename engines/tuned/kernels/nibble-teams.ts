// Fills the tables of `filterNibbles`. A pattern has an item for each phase of the stride: k bytes, a stride apart.
// Each item joins the team whose pass rate it raises least. One that its pattern ends in accepts any byte from there on.
import { BITMAP, MAX_ROW, TEAMS } from "../layout";
import { ignoresCase } from "./folding";
import { lengthOf, patternOf } from "./indexing";
import { countOf, frequencyOf } from "./profile";

/** A cell is one offset of one team: a bit for each low and each high nibble that it accepts, and their share of the text. */
const CELL_BYTES: usize = 8;
const TEAM_BYTES: usize = 8 * CELL_BYTES;
const CELLS: usize = BITMAP;
const LOW_SHARES: usize = CELLS + TEAMS * TEAM_BYTES;
/** The team that `leastRise` chose. */
const CHOSEN: usize = LOW_SHARES + 64;
/** A long pattern has at most this many of its rows priced. */
const MOST_ROWS: u32 = 24;

/** The share of the text that a cell would accept if it took this byte too. */
function shareWith(cell: usize, byte: u32, both: bool): f32 {
  const lows = <u32>load<u16>(cell);
  const highs = <u32>load<u16>(cell, 2);
  const low = byte & 15;
  const high = byte >> 4;
  let share = load<f32>(cell, 4);
  if (((lows >> low) & 1) === 0) {
    if (!both) return share + load<f32>(4 * low, LOW_SHARES);
    for (let rest = highs; rest !== 0; rest &= rest - 1) share += frequencyOf(16 * ctz(rest) + low);
  }
  if (both && ((highs >> high) & 1) === 0)
    for (let rest = lows | (1 << low); rest !== 0; rest &= rest - 1)
      share += frequencyOf(16 * high + ctz(rest));
  return share;
}

/** For the item at `item`, whose pattern ends at `end`. Letters are taken to be independent. */
function leastRise(item: usize, end: usize, stride: u32, k: u32, both: bool): f32 {
  let least = f32.MAX_VALUE;
  for (let team: u32 = 0; team < <u32>TEAMS && least > 0; team++) {
    let before: f32 = 1;
    let after: f32 = 1;
    for (let offset: u32 = 0, at = item; offset < k; offset++, at += stride) {
      const cell = CELLS + team * TEAM_BYTES + offset * CELL_BYTES;
      before *= load<f32>(cell, 4);
      if (at < end) after *= shareWith(cell, load<u8>(at), both);
    }
    if (after - before < least) {
      least = after - before;
      store<u32>(CHOSEN, team);
    }
    // The teams after an empty one are empty too.
    if (before === 0) break;
  }
  return least;
}

function join(item: usize, end: usize, stride: u32, k: u32, both: bool): void {
  leastRise(item, end, stride, k, both);
  let cell = CELLS + load<u32>(CHOSEN) * TEAM_BYTES;
  for (let at = item; at < item + k * stride; at += stride, cell += CELL_BYTES) {
    const byte = <u32>load<u8>(at);
    store<f32>(cell, at < end ? shareWith(cell, byte, both) : 1, 4);
    store<u32>(cell, at < end ? load<u32>(cell) | (1 << (byte & 15)) | (0x10000 << (byte >> 4)) : -1);
  }
}

/** The row whose items raise the pass rate least. The sample's q-grams show where letters are not independent. */
function bestRow(pattern: usize, length: u32, stride: u32, k: u32, both: bool, q: u32, gramShare: f32): u32 {
  const last = min<u32>(length - k * stride, MAX_ROW + 1 - stride);
  let best: u32 = 0;
  let least = f32.MAX_VALUE;
  for (let row: u32 = 0; row <= last; row += 1 + last / MOST_ROWS) {
    let rise: f32 = 0;
    for (let item = pattern + row; item < pattern + row + stride && rise < least; item++)
      rise += leastRise(item, pattern + length, stride, k, both) + gramShare * <f32>countOf(item, q);
    if (rise < least) {
      least = rise;
      best = row;
    }
  }
  return best;
}

/** Moves the members' rows, unless q is 0. The sample's q-grams are counted, and it has `sampled` of them. */
export function markNibbles(
  records: usize,
  members: usize,
  count: u32,
  table: usize,
  stride: u32,
  k: u32,
  both: bool,
  q: u32,
  sampled: u32,
): void {
  memory.fill(CELLS, 0, CHOSEN - CELLS);
  for (let byte: u32 = 0; byte < 256; byte++) {
    const share = LOW_SHARES + 4 * (byte & 15);
    store<f32>(share, load<f32>(share) + frequencyOf(byte));
  }
  for (let i: u32 = 0; i < count; i++) {
    const member = load<u32>(members + 4 * i);
    const pattern = patternOf(records, member);
    const length = lengthOf(records, member);
    const hasChoice = q !== 0 && length > k * stride;
    const row = hasChoice ? bestRow(pattern, length, stride, k, both, q, <f32>1 / <f32>sampled) : 0;
    store<u32>(members + 4 * i, member | row);
    for (let phase: u32 = 0; phase < stride; phase++)
      join(pattern + row + phase, pattern + length, stride, k, both);
  }
  for (let team: u32 = 0; team < <u32>TEAMS; team++) {
    for (let offset: u32 = 0; offset < k; offset++) {
      let nibbles = load<u32>(CELLS + team * TEAM_BYTES + offset * CELL_BYTES);
      // Capitals have the high nibbles 4 and 5, and small letters 6 and 7.
      if (ignoresCase()) nibbles |= (nibbles & 0x300000) << 2;
      for (let rest = both ? nibbles : nibbles & 0xffff; rest !== 0; rest &= rest - 1) {
        const at = table + 16 * (offset + 3 * (ctz(rest) >> 4)) + (ctz(rest) & 15);
        store<u8>(at, <u32>load<u8>(at) | (1 << team));
      }
    }
  }
}
