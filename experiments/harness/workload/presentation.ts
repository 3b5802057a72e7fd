/** How a workload is put to an engine whose unit may not be the experiment's. */
import { bitsOf, unpackBits } from "../../../engines/core/bit-string.js";
import { allocateText, MAX_TEXT_BYTES, resizeText } from "../../../engines/core/text-memory.js";
import type { Unit } from "../../../engines/core/types.js";
import type { Failure } from "../runners/jobs.js";
import type { Workload } from "./workload.js";

export interface Presentation extends Workload {
  /** What the engine's starts count, as an offset into the workload's own text. */
  readonly startUnit: Unit;
}

export class Presenter {
  private spare: Uint8Array | undefined;

  /**
   * In a bit experiment a byte engine gets one byte per bit, valid until the next such call. In a byte
   * experiment a bit engine gets the same bytes, and finds them at every bit offset.
   */
  present(workload: Workload, experimentUnit: Unit, engineUnit: Unit): Presentation | Failure {
    if (experimentUnit === "byte" || engineUnit === "bit") return { ...workload, startUnit: engineUnit };
    const { text, sets } = workload;
    if (text.bitLength > MAX_TEXT_BYTES) {
      return {
        status: "unsupported",
        reason: `at one byte per bit the text is past the limit of ${MAX_TEXT_BYTES} bytes`,
      };
    }
    this.spare = resizeText(this.spare ?? allocateText(0), text.bitLength);
    return {
      text: bitsOf(unpackBits(text, this.spare)),
      sets: sets.map((set) => set.map((pattern) => bitsOf(unpackBits(pattern)))),
      startUnit: "bit",
    };
  }
}
