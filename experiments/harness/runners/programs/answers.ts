/** Each kind of job as requests to a program. */
import type { BitString, Unit } from "../../../../engines/core/types.js";
import type { Case } from "../../../../engines/suite/cases.js";
import { checkTally, type Outcome, packCase } from "../../../../engines/suite/check.js";
import type { Tally } from "../../../../engines/suite/tally.js";
import type { Trace } from "../../../record/trace.js";
import type { Counted, Job, Jobs, Kind, ProgramAddress, Scanned, Turn } from "../jobs.js";
import { unpackSets } from "../packed-sets.js";
import { summaryOf } from "../summary.js";
import type { Program } from "./program.js";
import type { ReplyTo } from "./protocol.js";

type Sets = readonly (readonly BitString[])[];

const NS_PER_MS = 1e6;

function addressIn(job: Job): ProgramAddress {
  if (!("engine" in job && "program" in job.engine))
    throw new Error(`a program cannot do this ${job.kind} job`);
  return job.engine;
}

/** Undefined for a count or trace job where no program can count. */
export async function commandFor(job: Job): Promise<readonly string[] | undefined> {
  const { program } = addressIn(job);
  return job.kind === "count" || job.kind === "trace" ? program.countingCommand?.() : program.command;
}

export class Answers {
  private hasChecksum = false;
  private readonly builds: ReplyTo<"build">[] = [];

  constructor(private readonly program: Program) {}

  async to(job: Job, text: BitString | undefined): Promise<Jobs[Kind]["answer"]> {
    const { program } = this;
    if (job.kind === "scan") return this.scan(job);
    if (job.kind === "summarise")
      return summaryOf(
        this.builds.map(({ tableBytes, fallback }) => ({
          tableBytes,
          parameters: fallback ? { fallback } : undefined,
        })),
      );
    const { unit, reports } = addressIn(job);
    if (job.kind === "describe") return program.describe();
    if (job.kind === "check") return check(program, job.example, addressIn(job));
    if (job.kind === "trace") return trace(program, job.text, job.set, unit);
    if (text === undefined || job.kind === "expect") throw new Error(`a ${job.kind} job needs a text`);
    await program.load(text, unit);
    const sets = unpackSets(job.sets);
    if (job.kind === "count") return count(program, sets, unit);
    this.hasChecksum = reports === "positions";
    return this.build(sets, unit, job.repeatMs);
  }

  private async build(sets: Sets, unit: Unit, repeatMs: number): Promise<Jobs["build"]["answer"]> {
    const end = performance.now() + repeatMs;
    let fastestNs = Infinity;
    do {
      let ns = 0;
      for (const [slot, set] of sets.entries()) {
        const reply = await this.program.build(slot, set, unit);
        ns += reply.ns;
        this.builds[slot] = reply;
      }
      fastestNs = Math.min(fastestNs, ns);
    } while (fastestNs > 0 && performance.now() < end);
    const tableBytes = this.builds.reduce((sum, build) => sum + (build.tableBytes ?? 0), 0);
    return { buildMs: fastestNs / NS_PER_MS, tableBytes };
  }

  private async scan({ passes, slots }: Turn): Promise<Scanned> {
    const reply = await this.program.scan(passes, slots);
    if (this.hasChecksum && reply.checksum === undefined)
      throw new Error("it reports positions, but its scan gave no checksum");
    return { ms: reply.ns / NS_PER_MS, buildMs: (reply.buildNs ?? 0) / NS_PER_MS, tally: tallyOf(reply) };
  }
}

function tallyOf({ count, checksum = 0 }: ReplyTo<"scan">): Tally {
  return { count, checksum: checksum | 0 };
}

async function check(program: Program, example: Case, engine: ProgramAddress): Promise<Outcome> {
  const { unit } = engine;
  const { text, patterns } = packCase(example, unit);
  await program.load(text, unit);
  await program.build(0, patterns, unit);
  // A matcher is reusable, so the second scan must find what the first did.
  const tallies = [tallyOf(await program.scan(1, [0])), tallyOf(await program.scan(1, [0]))];
  return checkTally(example, tallies, engine);
}

async function count(program: Program, sets: Sets, unit: Unit): Promise<Counted> {
  const scans: ReplyTo<"scan">[] = [];
  for (const set of sets) {
    await program.build(0, set, unit);
    scans.push(await program.scan(1, [0]));
  }
  return {
    tallies: scans.map(tallyOf),
    reads: scans.map(({ reads = 0, lines }) => ({ bytes: reads, lines })),
  };
}

async function trace(program: Program, text: BitString, set: Sets[number], unit: Unit): Promise<Trace> {
  await program.load(text, unit);
  await program.build(0, set, unit);
  const { steps = [], count } = await program.scan(1, [0]);
  return {
    steps: steps.map(([isMatch, a, b]) => (isMatch ? { start: a, pattern: b } : { at: a, length: b })),
    matches: count,
  };
}
