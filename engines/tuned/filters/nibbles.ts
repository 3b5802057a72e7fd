/**
 * The patterns form eight teams, and for each of k offsets a 16-byte table says which teams have a given nibble
 * there. One SIMD shuffle looks up 16 bytes of text. This is the idea of Hyperscan's Teddy.
 *
 * With a stride of 2 or 4, vectors are narrowed so that a shuffle sees every second or fourth byte, and a pattern
 * takes a place in a team for each phase. That suits a few long patterns.
 *
 * High nibbles tell little among the letters of one script, so a few patterns spend their shuffles on the low
 * nibbles of more offsets. Both nibbles serve very short patterns, and sets of any size in another script than the
 * text's.
 */
import { LONGEST_KEY } from "../layout.js";
import type { Contest, Filter, Group } from "./filter.js";

const STRIDES = [2, 4, 1];
/** More places than this fill the teams' tables, unless the text hardly has the patterns' letters. */
const MOST_PLACES = 64;
const RARE_LETTER = 0.005;
const MOST_OFFSETS = 6;
const MOST_OFFSETS_OF_BOTH = 3;
/** For each byte of text, and for each shuffle of a byte that is read. */
const BASE_COST = 0.05;
const SHUFFLE_COST = 0.06;
/** One offset fewer is taken to pass at least this many times as much. */
const OFFSET_WORTH = 3;

/** On low nibbles alone. */
export function nibbles(group: Group, contest: Contest): void {
  const count = group.end - group.first;
  if (group.set.distinct.length === 1) return;
  for (const stride of STRIDES) if (count * stride <= MOST_PLACES) tryOffsets(group, contest, stride, false);
}

export function bothNibbles(group: Group, contest: Contest): void {
  const count = group.end - group.first;
  if (group.set.distinct.length === 1) return;
  for (const stride of STRIDES)
    if (count * stride <= MOST_PLACES || group.share(1) < RARE_LETTER)
      tryOffsets(group, contest, stride, true);
}

/** Begins with the most offsets that could win, and drops one for as long as that might save more than it wastes. */
function tryOffsets(group: Group, contest: Contest, stride: number, both: boolean): void {
  const { set, first, end } = group;
  if (set.lengthAt(first) < stride) return;
  const most = Math.min(
    both ? MOST_OFFSETS_OF_BOTH : MOST_OFFSETS,
    Math.ceil(set.lengthAt(end - 1) / stride),
  );
  for (let k = most; k >= (both ? 1 : 2); k--) {
    if (scanCostOf(stride, k, both) >= contest.limit) continue;
    const waste = contest.tryOut(nibbleFilter(group, stride, k, both));
    if (scanCostOf(stride, k - 1, both) + OFFSET_WORTH * waste >= contest.limit) return;
  }
}

const scanCostOf = (stride: number, k: number, both: boolean): number =>
  BASE_COST + (SHUFFLE_COST * (both ? 2 * k : k)) / stride;

export function nibbleFilter(
  { set, profile, first, end }: Group,
  stride: number,
  k: number,
  both: boolean,
): Filter {
  const count = end - first;
  // A large set is filtered on its patterns' starts, which leaves a longer key to tell them apart.
  const movesRows = count * stride <= MOST_PLACES;
  const q = Math.min(
    Math.min(movesRows ? k * stride : Infinity, set.lengthAt(first)) - stride + 1,
    LONGEST_KEY,
  );
  const rowGram = movesRows ? Math.min((k - 1) * stride + 1, stride === 1 ? 4 : 8) : 0;
  const sampled = movesRows ? profile.countGrams(rowGram) : 0;
  return {
    label: `nibbles k=${k}${both ? " both" : ""}${stride > 1 ? ` stride=${stride}` : ""}`,
    scanCost: scanCostOf(stride, k, both),
    q,
    stride,
    movesRows,
    tableBytes: 16 * MOST_OFFSETS,
    fill: ({ kernels }, { records, members, table }): void =>
      kernels.markNibbles(records, members, count, table, stride, k, Number(both), rowGram, sampled),
    run: (kernels, from, to, table): number =>
      kernels.filterNibbles(from, to, table, stride, k, Number(both)),
  };
}
