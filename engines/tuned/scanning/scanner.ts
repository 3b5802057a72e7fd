/** A plan with its tables built: the records, the patterns, then each pass's filter table and buckets. */
import type { Pass } from "../filters/filter.js";
import { CREDIT } from "../layout.js";
import type { PatternSet } from "../pattern-set.js";
import { buildStage, mostBytes, runStage, type Stage, writeRecords } from "./stage.js";
import { borrowPrivate, giveBack, type Workspace } from "./workspace.js";

export class Scanner {
  /** They hold no address, so they work wherever a workspace puts them. */
  readonly tables: Uint8Array;
  private readonly stages: Stage[] = [];

  constructor(set: PatternSet, passes: readonly Pass[]) {
    const workspace = borrowPrivate();
    try {
      const room = passes.reduce((sum, pass) => sum + mostBytes(pass), 0);
      let { records, size } = writeRecords(workspace, set, room);
      for (const pass of passes) {
        const stage = buildStage(workspace, pass, records, size);
        this.stages.push(stage);
        size = stage.end;
      }
      this.tables = workspace.bytes.slice(records, records + size);
    } finally {
      giveBack(workspace);
    }
  }

  /**
   * Lists the matches that start at addresses in [from, to) and end by `end`, and returns their number, or
   * -1 if the workspace's credit runs out first. `records` is the address of the tables.
   */
  scanBlock(workspace: Workspace, records: number, from: number, to: number, end: number): number {
    const { kernels, words } = workspace;
    let found = 0;
    for (const stage of this.stages) {
      if (stage.filter.isExact) continue;
      found = runStage(workspace, stage, records, from, to, found);
      if (words[CREDIT / 4] < 0) return -1;
    }
    if (found > 0) found = kernels.confirm(found, records, from, to, end);
    if (words[CREDIT / 4] < 0) return -1;
    for (const { filter, table } of this.stages)
      if (filter.isExact)
        found = filter.run(kernels, from, Math.min(to, end - filter.q + 1), records + table, found);
    return found;
  }
}
