/**
 * Keeps a run on one core at a time. A thread that moves leaves the text behind in the other core's cache, and a
 * fresh thread often starts on another core than the last.
 *
 * On a shared host, a neighbour slows one core by half for seconds or minutes, and leaves the others alone. So
 * between rounds, a run leaves a core that has slowed for an idle one that has not.
 */
import { type ChildProcess, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { CoreChoice, type Cores } from "./core-choice.js";
import { paceMs } from "./pace.js";

const WATCH_MS = 100;
const TICK_MS = 10;

let choice: CoreChoice | undefined;
/** Processes that outlive a round, and so must move with the run. */
const followers = new Set<ChildProcess>();

/** Reads a list such as `0-3,8`. */
function coresIn(list: string): number[] {
  return list.split(",").flatMap((part) => {
    const [first, last = first] = part.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

function linuxCores(): Cores {
  const allowed = coresIn(
    /^Cpus_allowed_list:\s*(\S+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1] ?? "",
  );
  const pin = (core: number, pid: number | undefined): boolean =>
    spawnSync("taskset", ["-a", "-p", "-c", String(core), String(pid)]).status === 0;
  return {
    now: (): number => performance.now(),
    paceMs,
    idleMs(): Map<number, number> {
      const table = readFileSync("/proc/stat", "utf8");
      const ticks = (core: number): number =>
        Number(new RegExp(`^cpu${core}(?: \\d+){3} (\\d+)`, "m").exec(table)?.[1] ?? 0);
      return new Map(allowed.map((core) => [core, TICK_MS * ticks(core)]));
    },
    moveTo(core: number): boolean {
      for (const { pid } of followers) pin(core, pid);
      return pin(core, process.pid);
    },
  };
}

/** Takes the idlest core that is allowed, for this process and all that it starts. False where that cannot be done. */
export async function pinToOneCore(): Promise<boolean> {
  if (process.platform !== "linux" || process.env.MATCHBENCH_PIN === "off") return false;
  try {
    const first = new CoreChoice(linuxCores());
    await setTimeout(WATCH_MS);
    // Runs that start together should not all choose the same core.
    if (first.begin(process.pid)) choice = first;
    return choice !== undefined;
  } catch {
    return false;
  }
}

export function leaveSlowCore(): void {
  choice?.review();
}

export function keepOnOurCore(child: ChildProcess): void {
  followers.add(child);
  child.once("exit", () => followers.delete(child));
}
