/** A plan with its tables built. It takes a text through the kernels, block by block. */
import type { ParameterValues } from "../../core/types.js";
import { BLOCK_BYTES, CREDIT, OVERRUN } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import type { Guard } from "./guard.js";
import { runStage, type Stage } from "./stage.js";
import { borrowBeside, borrowPrivate, giveBack, type Workspace } from "./workspace.js";

/** Takes the list of a block's matches. */
export type OnBlock = (words: Int32Array, found: number, origin: number) => void;

/** A block costs some calls, so where strides are long it grows to hold this many samples, up to a limit. */
const LEAST_SAMPLES = 2 ** 14;
const LONGEST_BLOCK = 2 ** 24;

export class Scanner {
  /** For a text that is read in place. Any other goes through a window, which should stay in the cache. */
  private readonly longBlock: number;

  /** The tables hold no address, so they work wherever a workspace puts them. */
  constructor(
    private readonly set: PatternSet,
    private readonly stages: readonly Stage[],
    readonly tables: Uint8Array,
  ) {
    const stride = Math.min(...stages.map(({ filter }) => filter.stride));
    this.longBlock = Math.min(LEAST_SAMPLES * stride, LONGEST_BLOCK);
  }

  /** Names each pass, after its shortest pattern where there are several. */
  get parameters(): ParameterValues {
    const { stages } = this;
    const labels = stages.map(
      ({ shortest, filter }) => (stages.length > 1 ? `m>=${shortest} ` : "") + filter.label,
    );
    return { method: labels.join(" + ") };
  }

  /** Puts the tables beside a text from `allocateText` now, which its first scan would otherwise do. */
  prepareFor(text: Uint8Array): void {
    const workspace = borrowBeside(text, this.tables);
    if (workspace === undefined) return;
    workspace.load(this.tables);
    giveBack(workspace);
  }

  /** Returns the guard, once it has seen the text through. */
  scan<G extends Guard>(text: Uint8Array, guardFor: (blockBytes: number) => G, onBlock: OnBlock): G {
    const { tables } = this;
    const { longest, ignoresCase } = this.set;
    const n = text.length;
    const starts = n - this.set.lengthAt(0) + 1;
    const windowBytes = Math.min(n, BLOCK_BYTES + 2 * longest);
    const workspace = borrowBeside(text, tables) ?? borrowPrivate(tables);
    try {
      const isInPlace = workspace.holdsText;
      workspace.setCase(ignoresCase);
      const records = workspace.load(tables, isInPlace ? 0 : windowBytes + OVERRUN);
      const guard = guardFor(Math.max(BLOCK_BYTES, isInPlace ? Math.min(this.longBlock, n) : 0));
      const { words } = workspace;
      // The kernels see the text up to `loaded`, with position p at address `base + p`.
      let base = text.byteOffset;
      let loaded = isInPlace ? n : 0;
      for (let from = 0; from < starts; ) {
        const to = Math.min(from + guard.blockBytes, starts);
        if (loaded < Math.min(to + longest - 1, n)) {
          loaded = Math.min(from + windowBytes, n);
          base = workspace.free - from;
          workspace.bytes.set(text.subarray(from, loaded), workspace.free);
        }
        words[CREDIT / 4] = guard.available;
        const found = this.scanBlock(workspace, records, base + from, base + to, base + loaded);
        if (found > 0) onBlock(words, found, from);
        from = guard.settle(words[CREDIT / 4], from, to);
      }
      return guard;
    } finally {
      giveBack(workspace, tables);
    }
  }

  /**
   * Lists the matches that start at addresses in [from, to) and end by `end`, and returns their number, or
   * 0 if the workspace's credit runs out first. `records` is the address of the tables.
   */
  private scanBlock(workspace: Workspace, records: number, from: number, to: number, end: number): number {
    const { kernels, words } = workspace;
    let found = 0;
    for (const stage of this.stages)
      if (!stage.filter.isExact) found = runStage(workspace, stage, records, from, to, found);
    if (found > 0) found = kernels.confirm(found, records, from, to, end);
    if (words[CREDIT / 4] < 0) return 0;
    for (const { filter, table } of this.stages)
      if (filter.isExact)
        found = filter.run(kernels, from, Math.min(to, end - filter.q + 1), records + table, found);
    return found;
  }
}
