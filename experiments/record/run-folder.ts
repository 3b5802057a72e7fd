/**
 * Writes a run folder so that it opens whenever the process dies: run.json is only ever replaced whole,
 * and cells are appended to a journal in between.
 */
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../../engines/core/errors.js";
import { JOURNAL_FILE, type JournalEntry, RUN_FILE } from "./read-run.js";
import type { Run } from "./run.js";

export const RUNS_FOLDER: string = join("results", "runs");
const LOCK_FILE = ".lock";
const DRAFT_FILE = ".run.json.draft";

export function holdsRun(folder: string): boolean {
  return existsSync(join(folder, RUN_FILE));
}

/** Refuses a folder that holds anything but what a run killed at its very start leaves. */
export function checkUnused(folder: string, remedy = "Give another --out"): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory())
    throw new InputError(`"${folder}" is a file. Give --out a new or empty folder.`);
  if (holdsRun(folder))
    throw new InputError(`"${folder}" already holds a run, which is never overwritten. ${remedy}.`);
  if (readdirSync(folder).some((name) => name !== LOCK_FILE && name !== DRAFT_FILE)) {
    throw new InputError(`"${folder}" is not empty. Give --out a new or empty folder.`);
  }
}

/** Makes results/runs/NAME-TIME, with a count after it if another run has that name. */
export function makeDatedFolder(name: string): string {
  const stem = join(
    RUNS_FOLDER,
    `${name}-${new Date().toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-")}`,
  );
  mkdirSync(dirname(stem), { recursive: true });
  for (let count = 1; ; count++) {
    const folder = count === 1 ? stem : `${stem}-${count}`;
    if (mkdirSync(folder, { recursive: true }) !== undefined) return folder;
  }
}

/** A folder that this process alone writes to, until `release`. */
export class RunFolder {
  private readonly lock: string;

  constructor(readonly path: string) {
    mkdirSync(path, { recursive: true });
    this.lock = join(path, LOCK_FILE);
    if (existsSync(this.lock)) {
      const [pid, host] = readFileSync(this.lock, "utf8").split(" ");
      if (host === hostname() && Number(pid) !== process.pid && isAlive(Number(pid))) {
        throw new InputError(
          `Process ${pid} is still writing to "${path}". Wait for it, or if it is no matchbench, delete ${this.lock}.`,
        );
      }
      rmSync(this.lock);
    }
    writeFileSync(this.lock, `${process.pid} ${hostname()}`, { flag: "wx" });
  }

  /** `run` must hold every cell of the journal, which is then dropped. */
  save(run: Run): void {
    const draft = join(this.path, DRAFT_FILE);
    try {
      writeFileSync(draft, `${format(run, 4, "")}\n`, { flush: true });
      renameSync(draft, join(this.path, RUN_FILE));
    } finally {
      rmSync(draft, { force: true });
    }
    rmSync(join(this.path, JOURNAL_FILE), { force: true });
  }

  append(entry: JournalEntry): void {
    appendFileSync(join(this.path, JOURNAL_FILE), `${JSON.stringify(entry)}\n`, { flush: true });
  }

  release(): void {
    rmSync(this.lock, { force: true });
  }
}

function isAlive(pid: number): boolean {
  try {
    // On Linux a killed process answers signals until its parent collects it, so ask for its state.
    if (process.platform === "linux") return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** JSON that is indented down to `depth`, which puts each cell on a line of its own. */
function format(value: unknown, depth: number, indent: string): string {
  const nests =
    typeof value === "object" &&
    value !== null &&
    Object.values(value).some((item) => typeof item === "object");
  if (depth === 0 || !nests) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(
      ([key, item]) => `${inner}${isList ? "" : `${JSON.stringify(key)}: `}${format(item, depth - 1, inner)}`,
    );
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}
