/**
 * Keeps a run on one core. A neighbour on a shared host slows one core and not the next, so engines that are compared
 * must share theirs.
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** The place of the core's number in /proc/self/stat, counted from the field after the name. */
const CORE_FIELD = 36;

let cores: { allowed: string; chosen: string } | undefined;

const moveTo = (list: string): boolean =>
  spawnSync("taskset", ["-a", "-p", "-c", list, String(process.pid)]).status === 0;

/**
 * Stays on the core that the system has chosen for this process, with all that it starts from now on. The system
 * prefers an idle one. False where that cannot be done.
 */
export function pinToOneCore(): boolean {
  if (process.platform !== "linux" || process.env.MATCHBENCH_PIN === "off") return false;
  try {
    const [stat, status] = ["stat", "status"].map((name) => readFileSync(`/proc/self/${name}`, "utf8"));
    const chosen = stat.slice(stat.lastIndexOf(")") + 2).split(" ")[CORE_FIELD];
    const allowed = /^Cpus_allowed_list:\s*(\S+)/m.exec(status)?.[1] ?? chosen;
    if (moveTo(chosen)) cores = { allowed, chosen };
    return cores !== undefined;
  } catch {
    return false;
  }
}

/** Lets work that is not timed use every core. Afterwards this process's threads go back, but not its children. */
export async function unpinned<T>(work: () => Promise<T>): Promise<T> {
  if (cores) moveTo(cores.allowed);
  try {
    return await work();
  } finally {
    if (cores) moveTo(cores.chosen);
  }
}
