/** In a best-of run a family is one entrant, and each of its cells is that of the variant that the pilot chose. */
import type { Row } from "./rows.js";
import type { FailureRecord, VariantRecord } from "./run.js";

/** The variant that a cell's figures are of. Undefined for an engine that stands alone. */
export function chosenIn({ entrant, cell }: Row): VariantRecord | undefined {
  return cell?.variant === undefined ? undefined : entrant.variants?.[cell.variant];
}

/** The variants that were wrong, crashed or ran out of time at this point. One outside its range has no fault. */
export function faultsIn({ entrant, cell }: Row): { variant: VariantRecord; fault: FailureRecord }[] {
  return (entrant.variants ?? []).flatMap((variant, at) => {
    const fault = cell?.pilot?.[at];
    return typeof fault === "object" && fault.status !== "unsupported" ? [{ variant, fault }] : [];
  });
}
