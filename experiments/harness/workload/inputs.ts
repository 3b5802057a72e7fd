/** What each entrant scans at one point, and what it must find there. */
import type { Unit } from "../../../engines/core/types.js";
import type { Entrant } from "../entrants/entrants.js";
import type { Failure } from "../runners/jobs.js";
import { CodedInputs } from "./coded-workload.js";
import type { Expectations, Input } from "./expectations.js";
import type { Presentation, Presenter } from "./presentation.js";
import type { Workload } from "./workload.js";

export class Inputs {
  private readonly coded: CodedInputs | undefined;
  private readonly presented = new Map<Unit, Presentation | Failure>();

  /** `unit` is the experiment's. */
  constructor(
    private readonly workload: Workload,
    private readonly unit: Unit,
    private readonly presenter: Presenter,
    private readonly expectations: Expectations,
  ) {
    this.coded = workload.coded && new CodedInputs(workload, workload.coded, expectations);
  }

  /** To be called once another point has used the presenter. */
  forget(): void {
    this.presented.clear();
  }

  async of(entrant: Entrant): Promise<Input | Failure> {
    if (this.coded) return this.coded.of(entrant);
    const { record } = entrant;
    const input =
      this.presented.get(record.unit) ?? this.presenter.present(this.workload, this.unit, record.unit);
    this.presented.set(record.unit, input);
    if ("status" in input) return input;
    const expected = await this.expectations.of(record, input.startUnit);
    return "status" in expected ? expected : { ...input, expected };
  }
}
