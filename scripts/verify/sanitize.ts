/** What the address sanitizer adds to the examination of a C engine. */
import type { Case } from "../../engines/suite/cases.js";
import { CAUSES, type Check, type Failing } from "./causes.js";
import type { Finding } from "./examine.js";

/** Both give a fault only for a report of the sanitizer, which is then its reason. */
export interface Sanitizer {
  /** Lets the engine use the padding round the text, as the timed build does. */
  readonly padded: Check;
  readonly fenced: Check;
}

/** What the sanitizer says of a finding's example, if anything. */
export async function lineOf(
  { cause, example, fault }: Finding,
  sanitizer: Sanitizer,
): Promise<string | undefined> {
  if (fault.isHang) return undefined;
  const outcome = await (cause === CAUSES.outside ? sanitizer.fenced : sanitizer.padded)(example);
  return outcome.status === "error" ? outcome.reason : undefined;
}

export interface Hidden {
  /** The first memory error. */
  readonly finding?: Finding;
  /** The first access to the padding, which is allowed. */
  readonly strays?: string;
}

/** Looks for what answers do not show, in cases that the timed build got right. */
export async function hiddenIn(cases: readonly Case[], sanitizer: Sanitizer): Promise<Hidden> {
  let strays: string | undefined;
  for (const example of cases) {
    let fault = await (strays ? sanitizer.padded : sanitizer.fenced)(example);
    if (fault.status === "error" && fault.reason.includes("outside the text")) {
      strays = fault.reason;
      fault = await sanitizer.padded(example);
    }
    if (fault.status !== "error") continue;
    const failing: Failing = { example, fault };
    return {
      strays,
      finding: { ...failing, cause: CAUSES.memory, origin: example, count: 1, isCapped: true },
    };
  }
  return { strays };
}
