import type { Plan } from "../../experiments/harness/workload/plan.js";
import type { Run } from "../../experiments/record/run.js";
import { notice } from "./notice.js";

/** Where a pattern file matched in none of the texts, says how it was read, which may be the cause. */
export function noticeUnmatched({ experiments }: Run, plans: readonly Plan[]): void {
  plans.forEach(({ inputs }, index) => {
    const counts = experiments[index].cells.flatMap((cell) => (cell.status === "ok" ? cell.matches : []));
    const [{ ifUnmatched }] = inputs.values();
    if (ifUnmatched && counts.length > 0 && counts.every((count) => count === 0)) notice(ifUnmatched);
  });
}
