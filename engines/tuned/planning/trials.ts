/** Prices a pass by building it and counting its work on a sample of the text. Nothing is timed. */
import { CONFIRM_COST, LISTING_COST, type Pass, VISIT_COST, visitMissCost } from "../filters/filter.js";
import { LONGEST_SHORT } from "../filters/short.js";
import { CREDIT, MATCHES, TRIAL_TEXT } from "../layout.js";
import { runStage } from "../scanning/stage.js";
import type { TableBuilder } from "../scanning/table-builder.js";
import type { Allowance } from "./allowance.js";

/** A pass that compares more than this for each byte is hopeless. */
const MOST_VISITS = 32;
/** In cycles: what a trial takes in itself, for each byte of the sample, and for each entry that it indexes. */
const PRICES = { trial: 100_000, byte: 4, entry: 300 };

/** In cycles for each byte. */
export interface Trial {
  readonly cost: number;
  /** The part that false candidates make. */
  readonly waste: number;
}

const GIVEN_UP: Trial = { cost: Infinity, waste: Infinity };

/** Runs a pass on the `length` bytes at TRIAL_TEXT, if the allowance has room, and gives up once it has cost `limit`. */
export function tryPass(
  builder: TableBuilder,
  allowance: Allowance,
  length: number,
  pass: Pass,
  limit: number,
): Trial {
  const { workspace, records, set } = builder;
  const { first, end, filter } = pass;
  const price = PRICES.trial + PRICES.byte * length + PRICES.entry * (end - first) * filter.stride;
  if (filter.scanCost >= limit || !allowance.grants(price)) return GIVEN_UP;
  const stage = builder.draft(pass);
  const visitCost = VISIT_COST + visitMissCost(end - first, filter.stride);
  const credit = Math.ceil(Math.min(MOST_VISITS, (limit - filter.scanCost) / visitCost) * length);
  workspace.words[CREDIT / 4] = credit;
  const tally = { candidates: 0 };
  const to = TRIAL_TEXT + length;
  const alike = runStage(workspace, stage, records, TRIAL_TEXT, to, 0, tally);
  const found = workspace.kernels.confirm(alike, records, TRIAL_TEXT, to, to);
  const left = workspace.words[CREDIT / 4];
  const work = tally.candidates * LISTING_COST + (credit - Math.max(0, left)) * visitCost;
  allowance.spend(work);
  if (left < 0) return GIVEN_UP;
  // Every plan confirms the longer matches, but the shortest may come from a table instead.
  let short = 0;
  if (set.lengthAt(first) <= LONGEST_SHORT)
    for (let i = 0; i < found; i++)
      if (set.lengthOf(workspace.words[MATCHES / 4 + 2 * i + 1]) <= LONGEST_SHORT) short++;
  return {
    cost: filter.scanCost + (work + short * CONFIRM_COST) / length,
    waste: Math.max(0, work - found * (LISTING_COST + visitCost)) / length,
  };
}
