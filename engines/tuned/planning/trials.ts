/** Prices a pass by building it and counting its work on a sample of the text. Nothing is timed. */
import { CONFIRM_COST, LISTING_COST, type Pass, VISIT_COST, visitMissCost } from "../filters/filter.js";
import { LONGEST_SHORT } from "../filters/short.js";
import { CREDIT, MATCHES, OVERRUN } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import { buildStage, mostBytes, runStage, writeRecords } from "../scanning/stage.js";
import type { Workspace } from "../scanning/workspace.js";
import { scatteredPieces } from "./text-profile.js";

const PIECES = 128;
const PIECE_BYTES = 128;
export const TRIAL_BYTES = PIECES * PIECE_BYTES;
/** A pass that compares more than this for each byte is hopeless. */
const MOST_VISITS = 32;

export class Trials {
  private readonly text: Uint8Array;
  private room = 0;
  private placed = { records: 0, size: 0 };

  /** The workspace is this object's until it is done with. */
  constructor(
    private readonly workspace: Workspace,
    private readonly set: PatternSet,
    sample: Uint8Array,
  ) {
    this.text = scatteredPieces(sample, PIECES, PIECE_BYTES);
  }

  /** In cycles for each byte. Matches are left out where every plan pays the same for them. */
  costOf(pass: Pass): number {
    if (pass.filter.isExact) return pass.filter.scanCost;
    const { workspace } = this;
    const textRoom = TRIAL_BYTES + OVERRUN;
    if (mostBytes(pass) > this.room) {
      this.room = 2 * mostBytes(pass);
      this.placed = writeRecords(workspace, this.set, textRoom + this.room);
      workspace.bytes.fill(0, this.from, this.from + textRoom).set(this.text, this.from);
    }
    const { records, size } = this.placed;
    const stage = buildStage(workspace, pass, records, size + textRoom);
    const tally = { candidates: 0 };
    workspace.words[CREDIT / 4] = MOST_VISITS * TRIAL_BYTES;
    const [from, to] = [this.from, this.from + TRIAL_BYTES];
    const found = workspace.kernels.confirm(
      runStage(workspace, stage, records, from, to, 0, tally),
      records,
      from,
      to,
      to,
    );
    const left = workspace.words[CREDIT / 4];
    if (left < 0) return Infinity;
    const count = pass.end - pass.first;
    const visit = VISIT_COST + visitMissCost(count * pass.filter.stride, count);
    const work = tally.candidates * LISTING_COST + (MOST_VISITS * TRIAL_BYTES - left) * visit;
    let short = 0;
    for (let i = 0; i < found; i++)
      if (this.set.lengthOf(workspace.words[MATCHES / 4 + 2 * i + 1]) <= LONGEST_SHORT) short++;
    const avoidable =
      Math.max(0, work - (found - short) * (LISTING_COST + VISIT_COST)) + short * CONFIRM_COST;
    return pass.filter.scanCost + avoidable / TRIAL_BYTES;
  }

  private get from(): number {
    return this.placed.records + this.placed.size;
  }
}
