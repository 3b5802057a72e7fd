/**
 * For patterns of mixed lengths, in one pass. They form eight teams by length, and Shift-Or tests the first eight
 * grams of every team at once, or as many as its shortest pattern has. So a short pattern weakens only its own team.
 *
 * This is the idea of Hyperscan's FDR (Wang and others, "Hyperscan: A Fast Multi-pattern Regex Matcher for Modern
 * CPUs"). FDR reads pairs of bytes, which a large set of words soon fills; here a gram may be a hash of three or four.
 */
import { LONGEST_KEY, TEAMS } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import { type Contest, type Filter, type Group, missCost, type Team } from "./filter.js";

const OFFSETS = 8;
/** This many of the shortest lengths get a team each. */
const OWN_TEAMS = 4;
/** Of a hashed gram's last byte, this many bits count. Then few grams stand for any byte after a pattern. */
const LAST_BYTE_BITS = 5;
/** The low bits of a pair that index a table which fits the nearest cache. */
const SMALL_BITS = 12;
/** For each byte, and for each gram that is read. A pair needs no hash. */
const HASHED = { base: 0.22, gram: 0.85 };
const PAIRS = { base: 0.15, gram: 0.68 };

interface Shape {
  readonly q: number;
  readonly stride: number;
  readonly bits: number;
}

/**
 * Tries each stride's widest gram, from the shortest stride, and then the other shapes, from the longest. A shape
 * wastes at least what one does that reads more, which rules out most.
 */
export function shiftOr(group: Group, contest: Contest): void {
  if (group.end - group.first === 1) return;
  const byStride = [1, 2, 4].map((stride) => shapesFor(group, stride));
  const widest = byStride.flatMap((shapes) => shapes.splice(0, 1));
  const tried: (Shape & { waste: number })[] = [];
  for (const shape of [...widest, ...byStride.reverse().flat()]) {
    const safer = tried.filter(({ q, stride }) => q >= shape.q && stride <= shape.stride);
    if (scanCostOf(group, shape) + Math.max(0, ...safer.map(({ waste }) => waste)) < contest.limit)
      tried.push({ ...shape, waste: contest.tryOut(shiftOrFilter(group, shape)) });
  }
}

/** From the one that passes least. */
export function shapesFor({ set, first, end }: Group, stride: number): Shape[] {
  const shortest = set.lengthAt(first);
  // The widest gram that leaves the shortest pattern one for each phase of the stride. It may reach a byte past
  // the pattern's end, and a pair also a byte before its start.
  const widest = shortest === stride - 1 ? 2 : Math.min(4, shortest - stride + 2);
  const wanted = Math.ceil(Math.log2(end - first)) + 4;
  return [
    { q: 4, stride, bits: Math.min(Math.max(wanted, 14), 16) },
    { q: 3, stride, bits: Math.min(Math.max(wanted, 11), 16) },
    { q: 2, stride, bits: 16 },
    { q: 2, stride, bits: SMALL_BITS },
  ].filter(({ q }) => q <= widest);
}

/** A text of few letters reads few of a table's lines. */
function scanCostOf({ profile }: Group, { q, stride, bits }: Shape): number {
  const { base, gram } = q === 2 ? PAIRS : HASHED;
  const bytesRead = Math.min(8 << bits, (q === 2 ? 16 : 64) * profile.letters ** q);
  return base + (gram + missCost(bytesRead)) / stride;
}

function formTeams(set: PatternSet, first: number, end: number): Team[] {
  const borders = [first];
  while (borders.length <= OWN_TEAMS) {
    const next = set.firstOfAtLeast(set.lengthAt(borders[borders.length - 1]) + 1);
    if (next >= end) break;
    borders.push(next);
  }
  borders.push(end);
  while (borders.length <= Math.min(TEAMS, end - first)) {
    const sizes = borders.slice(1).map((border, i) => border - borders[i]);
    const largest = sizes.indexOf(Math.max(...sizes));
    borders.splice(largest + 1, 0, borders[largest] + (sizes[largest] >> 1));
  }
  return borders.slice(1).map((border, i) => ({
    first: borders[i],
    end: border,
    q: Math.min(set.lengthAt(borders[i]), LONGEST_KEY),
  }));
}

export function shiftOrFilter(group: Group, shape: Shape): Filter {
  const { set } = group;
  const { q, stride, bits } = shape;
  const teams = formTeams(set, group.first, group.end);
  const gramBits = q === 2 ? bits : 8 * (q - 1) + LAST_BYTE_BITS;
  const multiplier = (q === 2 ? 1 : 0x9e3779b1) << (16 + bits - gramBits);
  const lead = q === 2 && stride > 1 ? 1 : 0;
  const gramsOf = ({ first }: Team): number => Math.min(OFFSETS, lead + set.lengthAt(first) - q + 2);
  return {
    label: `shift-or q=${q} stride=${stride}${q === 2 && bits === SMALL_BITS ? " small" : ""}`,
    scanCost: scanCostOf(group, shape),
    q: teams[0].q,
    stride: 1,
    teams,
    tableBytes: 8 << bits,
    fill({ bytes, kernels }, { records, members, table }): void {
      // Every team refuses every gram, but at the offsets that it does not have.
      bytes.fill(0xff, table, table + OFFSETS);
      teams.forEach((team, bit) => {
        for (let offset = gramsOf(team); offset < OFFSETS; offset++)
          bytes[table + OFFSETS - 1 - offset] ^= 1 << bit;
      });
      for (let size = 8; size < 8 << bits; size *= 2) bytes.copyWithin(table + size, table, table + size);
      teams.forEach((team, bit) => {
        const own = members + 4 * (team.first - teams[0].first);
        kernels.markTeam(
          records,
          own,
          team.end - team.first,
          bit,
          gramsOf(team),
          table,
          multiplier,
          bits,
          gramBits,
          lead,
        );
      });
    },
    run: (kernels, from, to, table): number =>
      kernels.filterShiftOr(from, to, table, multiplier, bits, stride, lead),
  };
}
