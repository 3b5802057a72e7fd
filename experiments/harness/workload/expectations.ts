/** What each engine must find at a point, and whether it did. */
import type { Unit } from "../../../engines/core/types.js";
import { sameTallies, type Tally, totalOf } from "../../../engines/suite/tally.js";
import type { EntrantRecord } from "../../record/run.js";
import type { Failure, Runner, RunOptions } from "../runners/jobs.js";
import { packSets } from "../runners/packed-sets.js";
import type { Workload } from "./workload.js";

/** A tally for each set. Its checksum is 0 for an engine that only counts. */
export type Expected = readonly Tally[];

/** A text, some sets of patterns, and what an entrant must find for each. */
export interface Input extends Workload {
  readonly expected: Expected;
  /** In a coded text: those of the expected hits that are no match in the original, over all the sets. */
  readonly falseHits?: number;
}

const countsOf = (tallies: Expected): Expected => tallies.map(({ count }) => ({ count, checksum: 0 }));

/** Asks the checker once for each kind of answer. */
export class Expectations {
  private readonly answers = new Map<string, Expected | Failure>();

  constructor(
    private readonly workload: Workload,
    private readonly checker: Runner,
    private readonly options: Pick<RunOptions, "timeoutS" | "onProgress">,
  ) {}

  /** The same checker, for another form of the input. */
  in(workload: Workload): Expectations {
    return new Expectations(workload, this.checker, this.options);
  }

  /** `unit` is what starts count. */
  async of({ reports, takes }: EntrantRecord, unit: Unit): Promise<Expected | Failure> {
    const disjoint = reports === "disjoint";
    const apart = disjoint && takes === "one";
    const key = [unit, disjoint, apart].join();
    const answer = this.answers.get(key) ?? (await this.ask(unit, disjoint, apart));
    this.answers.set(key, answer);
    return reports === "count" && !("status" in answer) ? countsOf(answer) : answer;
  }

  /** With `apart`, the patterns of a set do not hide each other's matches. */
  private async ask(unit: Unit, disjoint: boolean, apart: boolean): Promise<Expected | Failure> {
    const { text, sets } = this.workload;
    const asked = apart ? sets.flat().map((pattern) => [pattern]) : sets;
    const job = { kind: "expect", sets: packSets(asked), unit, disjoint } as const;
    const reply = await this.checker.run(job, { ...this.options, text });
    if (reply.status !== "ok")
      return { ...reply, reason: `the checker, which finds the right matches, ${reply.reason}` };
    return apart ? sets.map((set) => totalOf(reply.answer.splice(0, set.length))) : reply.answer;
  }
}

/** `found` has a tally for each set, or their sum over so many passes. */
export function mismatch(
  found: readonly Tally[],
  expected: Expected,
  { reports }: EntrantRecord,
  passes: number = 1,
): Failure | undefined {
  const [sum, once] = [totalOf(found), totalOf(expected)];
  const due = { count: passes * once.count, checksum: Math.imul(passes, once.checksum) };
  if (sameTallies(reports ? countsOf(found) : found, found.length === 1 ? [due] : expected)) return undefined;
  const reason =
    sum.count === due.count
      ? `reported ${sum.count} matches, as many as there are, but not the right ones`
      : `reported ${sum.count} matches where there are ${due.count}`;
  return { status: "wrong", reason };
}
