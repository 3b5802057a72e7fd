/** One engine's way through an example, and the reasons why an engine cannot be shown. */
import { InputError } from "../../../engines/core/errors.js";
import type { Engine } from "../../../engines/core/types.js";
import { MOST_STEPS, type Trace } from "../../record/trace.js";
import type { Example } from "./example.js";

/** What is known of an engine before it runs. */
export interface Shown extends Pick<Engine, "unit" | "takes" | "readsDirectly"> {
  readonly name: string;
  readonly idea: string;
}

export type Walk = Shown & Required<Trace>;

const unseen = (name: string): InputError =>
  new InputError(
    `${name} reads the text's memory directly, so its reads cannot be shown. Choose another engine.`,
  );

export const failed = (name: string, reason: string): InputError =>
  new InputError(`${name} cannot be shown: ${reason}. Choose another engine or pattern.`);

export function refuseUnfit({ name, unit, readsDirectly }: Shown, { text, set }: Example): void {
  if (readsDirectly) throw unseen(name);
  if (unit === "byte" && [text, ...set].some(({ bitLength }) => bitLength % 8 !== 0))
    throw new InputError(
      `${name} matches whole bytes. Choose a bit engine, such as bhm, or give whole bytes.`,
    );
}

export function walkOf(engine: Shown, { steps, matches }: Trace): Walk {
  if (steps === undefined) throw unseen(engine.name);
  if (steps.length > MOST_STEPS)
    throw new InputError(
      `${engine.name} takes more than the limit of ${MOST_STEPS} steps here. Give a shorter text.`,
    );
  return { ...engine, steps, matches };
}

/** An engine that is named twice is `bm#2` the second time. */
export const withoutRepeat = (name: string): string => name.replace(/#\d+$/, "");
