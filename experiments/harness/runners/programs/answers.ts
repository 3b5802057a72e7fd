/** Each kind of job as requests to a program. */
import type { BitString, Unit } from "../../../../engines/core/types.js";
import type { Case } from "../../../../engines/suite/cases.js";
import { checkTally, type Outcome, packCase } from "../../../../engines/suite/check.js";
import type { Tally } from "../../../../engines/suite/tally.js";
import type { Trace } from "../../../record/trace.js";
import {
  type Counted,
  type Job,
  type Jobs,
  type Kind,
  type ProgramAddress,
  UnstableMatches,
} from "../jobs.js";
import { unpackSets } from "../packed-sets.js";
import { type Subject, timeSubject } from "../timing.js";
import type { Program } from "./program.js";
import type { ReplyTo } from "./protocol.js";

type Sets = readonly (readonly BitString[])[];

const NS_PER_MS = 1e6;

function addressIn(job: Job): ProgramAddress {
  if (job.kind === "expect" || !("program" in job.engine))
    throw new Error(`a program cannot do this ${job.kind} job`);
  return job.engine;
}

/** Undefined for a count or trace job where no program can count. */
export async function commandFor(job: Job): Promise<readonly string[] | undefined> {
  const { program } = addressIn(job);
  return job.kind === "count" || job.kind === "trace" ? program.countingCommand?.() : program.command;
}

export async function answer(
  program: Program,
  job: Job,
  text: BitString | undefined,
): Promise<Jobs[Kind]["answer"]> {
  const { unit, reports } = addressIn(job);
  if (job.kind === "describe") return program.describe();
  if (job.kind === "check") return check(program, job.example, addressIn(job));
  if (job.kind === "trace") return trace(program, job.text, job.set, unit);
  if (text === undefined || job.kind === "expect") throw new Error(`a ${job.kind} job needs a text`);
  await program.load(text, unit);
  const sets = unpackSets(job.sets);
  if (job.kind === "count") return count(program, sets, unit);
  return timeSubject(subjectOf(program, sets, unit, reports === "positions"), sets.length, job);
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
  return { tallies: scans.map(tallyOf), reads: scans.map(({ reads = 0 }) => ({ bytes: reads })) };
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

/** The times that `task` gives, sorted: at least `iterations` of them, over at least `timeMs`. */
async function durations(task: () => Promise<number>, iterations: number, timeMs: number): Promise<number[]> {
  const times: number[] = [];
  for (const end = performance.now() + timeMs; times.length < iterations || performance.now() < end; )
    times.push(await task());
  return times.sort((a, b) => a - b);
}

function subjectOf(program: Program, sets: Sets, unit: Unit, hasChecksum: boolean): Subject {
  const slots = [...sets.keys()];
  const sizes: (number | undefined)[] = [];
  const buildsInScans: number[] = [];
  let first: Tally | undefined;

  const build = async (): Promise<number> => {
    let ns = 0;
    for (const slot of slots) {
      const reply = await program.build(slot, sets[slot], unit);
      ns += reply.ns;
      sizes[slot] = reply.tableBytes;
    }
    return ns / NS_PER_MS;
  };
  /** The first call is for one pass. */
  const scan = async (passes: number): Promise<number> => {
    const reply = await program.scan(passes, slots);
    if (hasChecksum && reply.checksum === undefined)
      throw new Error("it reports positions, but its scan gave no checksum");
    const tally = tallyOf(reply);
    first ??= tally;
    if (
      tally.count !== passes * first.count ||
      (hasChecksum && tally.checksum !== Math.imul(passes, first.checksum))
    )
      throw new UnstableMatches();
    buildsInScans.push((reply.buildNs ?? 0) / passes / NS_PER_MS);
    return reply.ns / NS_PER_MS;
  };
  return {
    builds: (iterations, timeMs) => durations(build, iterations, timeMs),
    warmUp: () => scan(1),
    scans: (passes, iterations, timeMs) => durations(() => scan(passes), iterations, timeMs),
    findings: () => ({
      tallies: first ? [first] : [],
      matchers: sizes.map((tableBytes) => ({ tableBytes })),
      buildMsInScans: buildsInScans.toSorted((a, b) => a - b)[(buildsInScans.length - 1) >> 1],
    }),
  };
}
