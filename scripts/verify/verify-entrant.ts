/** Verifies one entrant in its runners. */
import { dirname, resolve, sep } from "node:path";
import { dueMatches } from "../../engines/suite/check.js";
import { type Entrant, loadTimeout } from "../../experiments/harness/entrants/entrants.js";
import { type EngineAddress, isSpent, type Runner } from "../../experiments/harness/runners/jobs.js";
import type { Runners } from "../../experiments/harness/runners/runners.js";
import { peerNamed } from "../../experiments/peers/index.js";
import type { Check } from "./causes.js";
import { type Cases, type Examination, examine, type Finding, nothingExamined, shrunk } from "./examine.js";
import { hiddenIn, lineOf, type Sanitizer } from "./sanitize.js";

export interface Verified extends Examination {
  readonly entrant: Entrant;
  /** For a user's C file: whether the sanitizer ran. */
  readonly wasSanitized?: boolean;
  /** Where it uses the padding round the text. */
  readonly strays?: string;
}

export interface Settings {
  readonly timeoutS: number;
  readonly shrinks: boolean;
}

const SANITIZER = "sanitizer: ";

class Checks {
  private readonly started: Runner[] = [];

  constructor(
    private readonly entrant: Entrant,
    private readonly runners: Runners,
    private readonly timeoutS: number,
  ) {}

  /** Checks cases in a runner of its own. The time that it takes to start does not count against a case. */
  in(engine: EngineAddress): Check {
    const runner = this.runners.start(engine);
    this.started.push(runner);
    let isUp = false;
    return async (example) => {
      if (!isUp) await runner.run({ kind: "describe", engine }, { timeoutS: loadTimeout(this.timeoutS) });
      const reply = await runner.run({ kind: "check", engine, example }, { timeoutS: this.timeoutS });
      isUp = !isSpent(reply);
      if (reply.status === "ok") return reply.answer;
      const { status, reason } = reply;
      if (status === "unsupported") return { status, reason };
      const expected = dueMatches(example, this.entrant.record);
      return { status: "error", reason, expected, isHang: status === "timeout" };
    };
  }

  /** Undefined unless the engine is in C, and a sanitized build of it runs here. */
  async sanitizer(): Promise<Sanitizer | undefined> {
    const { address } = this.entrant;
    const command = "program" in address && (await address.program.sanitizedCommand?.());
    if (!command) return undefined;
    const addressOf = (...before: string[]): EngineAddress => ({
      ...address,
      program: { command: [...before, ...command] },
    });
    const timeoutS = loadTimeout(this.timeoutS);
    const { status } = await this.runners.once({ kind: "describe", engine: addressOf() }, { timeoutS });
    if (status !== "ok") return undefined;
    const reportsOf =
      (check: Check): Check =>
      async (example) => {
        const outcome = await check(example);
        if (outcome.status !== "error" || !outcome.reason.startsWith(SANITIZER)) return { status: "ok" };
        const reason = outcome.reason.slice(SANITIZER.length).replace(resolve(dirname(address.id)) + sep, "");
        return { ...outcome, reason };
      };
    return {
      padded: reportsOf(this.in(addressOf())),
      fenced: reportsOf(this.in(addressOf("env", "MB_FENCED=1"))),
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.started.map((runner) => this.runners.release(runner)));
  }
}

export async function verifyEntrant(
  entrant: Entrant,
  cases: Cases,
  runners: Runners,
  { timeoutS, shrinks }: Settings,
): Promise<Verified> {
  const { address, record, failure } = entrant;
  if (failure) return { ...nothingExamined(), entrant };
  const checks = new Checks(entrant, runners, timeoutS);
  try {
    const check = checks.in(address);
    const examination = await examine(cases, record.unit, check);
    const isOwnC = "program" in address && address.program.sanitizedCommand && !peerNamed(address.id);
    const sanitizer = isOwnC ? await checks.sanitizer() : undefined;
    const findings: Finding[] = [];
    for (const found of examination.findings) {
      const finding = shrinks
        ? await shrunk(found, examination.findings.length > 1, record.unit, check)
        : found;
      findings.push({ ...finding, sanitizer: sanitizer && (await lineOf(finding, sanitizer)) });
    }
    if (!sanitizer) return { ...examination, entrant, findings, wasSanitized: isOwnC ? false : undefined };
    const { finding, strays } = await hiddenIn(examination.firstPassed, sanitizer);
    if (finding) {
      const minimal = shrinks ? await shrunk(finding, false, record.unit, sanitizer.padded) : finding;
      findings.push({ ...minimal, sanitizer: await lineOf(minimal, sanitizer) });
    }
    return { ...examination, entrant, findings, wasSanitized: true, strays };
  } finally {
    await checks.close();
  }
}
