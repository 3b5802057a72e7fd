import type { ConfiguredEngine } from "../../../engines/core/build.js";
import { buildMatcher } from "../../../engines/core/build.js";
import { CountingView } from "../../../engines/core/counting-view.js";
import type { BitString } from "../../../engines/core/types.js";
import { emptyTally, tallyInto } from "../../../engines/suite/tally.js";
import type { Counted } from "./jobs.js";

/** Scans once with each set through the counting view. */
export function countReads(
  configured: ConfiguredEngine,
  text: BitString,
  sets: readonly (readonly BitString[])[],
): Counted {
  const hints = { textLength: text.bytes.length, sample: text.bytes };
  const tallies = sets.map(emptyTally);
  const views = sets.map((set, i) => {
    const view = new CountingView(text.bytes);
    buildMatcher(configured, set, hints).scan(
      view,
      tallyInto(tallies[i], configured.engine.unit),
      text.bitLength,
    );
    return view;
  });
  const reads = views.map((view) => ({ bytes: view.bytesRead, pairs: view.pairReads }));
  return { tallies, reads: views.some((view) => view.bypassed) ? undefined : reads };
}
