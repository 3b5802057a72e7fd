import type { ConfiguredEngine } from "../../../../engines/core/build.js";
import { buildMatcher } from "../../../../engines/core/build.js";
import { CountingView } from "../../../../engines/core/counting-view.js";
import type { BitString, Hints } from "../../../../engines/core/types.js";
import { emptyTally, tallyInto } from "../../../../engines/suite/tally.js";
import { MOST_STEPS, type Step, type Trace } from "../../../record/trace.js";
import type { Counted } from "../jobs.js";

const hintsFor = ({ bytes }: BitString): Hints => ({ textLength: bytes.length, sample: bytes });

/** Scans once with each set through the counting view. */
export function countReads(
  configured: ConfiguredEngine,
  text: BitString,
  sets: readonly (readonly BitString[])[],
): Counted {
  const tallies = sets.map(emptyTally);
  let bypassed = false;
  const reads = sets.map((set, i) => {
    const view = new CountingView(text.bytes);
    buildMatcher(configured, set, hintsFor(text)).scan(
      view,
      tallyInto(tallies[i], configured.engine.unit),
      text.bitLength,
    );
    bypassed ||= view.bypassed;
    return { bytes: view.bytesRead, pairs: view.pairReads, lines: view.linesRead };
  });
  return { tallies, reads: bypassed ? undefined : reads };
}

class TracingView extends CountingView {
  readonly steps: Step[] = [];

  override note(at: number, length: number): void {
    this.add({ at, length });
  }

  add(step: Step): void {
    if (this.steps.length <= MOST_STEPS) this.steps.push(step);
  }
}

/** The same scan of one set, with each read and match in its order. */
export function traceReads(configured: ConfiguredEngine, text: BitString, set: readonly BitString[]): Trace {
  const view = new TracingView(text.bytes);
  const hasPositions = (configured.engine.reports ?? "positions") === "positions";
  let matches = 0;
  const onMatch = (start: number, pattern: number): void => {
    matches++;
    if (hasPositions) view.add({ start, pattern });
  };
  buildMatcher(configured, set, hintsFor(text)).scan(view, onMatch, text.bitLength);
  return { steps: view.bypassed ? undefined : view.steps, matches };
}
