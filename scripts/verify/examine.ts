/** Runs the cases through one engine, goes on past its failures, and sorts them by cause. */
import type { Unit } from "../../engines/core/types.js";
import type { Case } from "../../engines/suite/cases.js";
import { shrink } from "../../engines/suite/shrink.js";
import {
  type Cause,
  type Check,
  diagnose,
  type Failing,
  type Fault,
  isFault,
  isOnlyCause,
} from "./causes.js";
import type { OrdinaryCase } from "./ordinary-cases.js";

export interface Cases {
  readonly ordinary: readonly OrdinaryCase[];
  /** The shared suite, and then random cases. */
  readonly hard: Iterable<Case>;
}

/** The failures of one cause. */
export interface Finding extends Failing {
  readonly cause: Cause;
  /** The first case that failed, of which `example` is what is left. */
  readonly origin: Case;
  count: number;
  /** True if no more were looked for. */
  isCapped: boolean;
  /** What the address sanitizer says of the example. */
  sanitizer?: string;
}

export interface Examination {
  readonly findings: Finding[];
  readonly ordinary: {
    passed: number;
    readonly failed: { readonly example: OrdinaryCase; readonly cause: Cause }[];
  };
  passed: number;
  /** The first of those, for a slower build to run again. */
  readonly firstPassed: Case[];
  refused: number;
  firstRefusal?: string;
  /** True if some cases were not run. */
  hasStopped: boolean;
}

const SHRINK_MS = 15_000;
/** About the ordinary workloads and the shared suite, without the random cases. */
const MOST_KEPT = 340;

export function nothingExamined(): Examination {
  return {
    findings: [],
    ordinary: { passed: 0, failed: [] },
    passed: 0,
    firstPassed: [],
    refused: 0,
    hasStopped: false,
  };
}

/** How many failures of one cause are worth their time. An error may cost a new process, and a hang the timeout. */
function mostLike({ status, isHang }: Fault): number {
  return isHang ? 1 : status === "error" ? 3 : 20;
}

/**
 * Once a cause has its fill of failures, later cases are rid of its feature, so that a common fault neither hides
 * a rare one nor takes minutes. A cause without a feature ends the run instead.
 */
export async function examine(cases: Cases, unit: Unit, check: Check): Promise<Examination> {
  const result = nothingExamined();
  const { findings, ordinary } = result;
  const run = async (origin: Case): Promise<Cause | "ok" | "unsupported"> => {
    let example = origin;
    const capped = findings.flatMap(({ cause, isCapped }) => (isCapped && cause.feature) || []);
    for (const feature of new Set(capped))
      if (feature.isIn(example)) example = feature.removedFrom(example, unit);
    const outcome = await check(example);
    if (outcome.status === "unsupported") {
      result.refused++;
      result.firstRefusal ??= outcome.reason;
    } else if (outcome.status === "ok" && result.passed++ < MOST_KEPT) result.firstPassed.push(example);
    if (!isFault(outcome)) return outcome.status;
    const diagnosis = await diagnose({ example, fault: outcome }, unit, check);
    const { cause } = diagnosis;
    const finding = findings.find((each) => each.cause === cause) ?? {
      ...diagnosis,
      origin,
      count: 0,
      isCapped: false,
    };
    if (finding.count++ === 0) findings.push(finding);
    finding.isCapped ||= finding.count >= mostLike(outcome);
    result.hasStopped = finding.isCapped && cause.feature === undefined;
    return cause;
  };
  for (const example of cases.ordinary) {
    const fate = await run(example);
    if (fate === "ok") ordinary.passed++;
    else if (fate !== "unsupported") ordinary.failed.push({ example, cause: fate });
    if (result.hasStopped) return result;
  }
  for (const example of cases.hard) {
    await run(example);
    if (result.hasStopped) break;
  }
  return result;
}

/** The finding with a minimal example. Where the engine has several faults, it must not slide to another. */
export async function shrunk(
  finding: Finding,
  hasOthers: boolean,
  unit: Unit,
  check: Check,
): Promise<Finding> {
  const { cause } = finding;
  let { fault } = finding;
  const stillFails = async (example: Case): Promise<boolean> => {
    if (cause.feature?.isIn(example) === false) return false;
    const next = await check(example);
    if (!isFault(next) || next.status !== fault.status) return false;
    if (hasOthers && !(await isOnlyCause(cause, { example, fault: next }, unit, check))) return false;
    fault = next;
    return true;
  };
  const deadline = Date.now() + SHRINK_MS;
  const example = await shrink(finding.example, unit, stillFails, () => Date.now() > deadline);
  return { ...finding, example, fault };
}
