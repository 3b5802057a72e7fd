/** Which of a peer spec's engines run, and what its report says of the others. */
import type { Spec } from "../../experiments/record/spec.js";

/** Why a rival does not run, or undefined for one that does. */
export type Absence = (id: string) => "not installed" | "not asked for" | undefined;

/** The first engine is the one that the spec is about. Undefined if it would have no rival. */
export function withRivals(spec: Spec, absenceOf: Absence): Spec | undefined {
  const [subject, ...rivals] = spec.engines;
  const present = rivals.filter((id) => absenceOf(id) === undefined);
  if (present.length === 0) return undefined;
  const absent = rivals.filter((id) => !present.includes(id)).map((id) => `${id} (${absenceOf(id)})`);
  if (absent.length === 0) return spec;
  const notes = [...(spec.notes ?? []), `This run lacks ${absent.join(", ")}.`];
  return { ...spec, engines: [subject, ...present], notes };
}
