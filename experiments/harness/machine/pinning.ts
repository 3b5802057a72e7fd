/**
 * Keeps a run on one core. A neighbour on a shared host slows one core and not the next, so engines that are compared
 * must share theirs.
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** The place of the core's number in /proc/self/stat, counted from the field after the name. */
const CORE_FIELD = 36;

/**
 * Stays on the core that the system has chosen for this process, with all that it starts from now on. The system
 * prefers an idle one. False where that cannot be done.
 */
export function pinToOneCore(): boolean {
  if (process.platform !== "linux" || process.env.MATCHBENCH_PIN === "off") return false;
  try {
    const stat = readFileSync("/proc/self/stat", "utf8");
    const core = stat.slice(stat.lastIndexOf(")") + 2).split(" ")[CORE_FIELD];
    return spawnSync("taskset", ["-a", "-p", "-c", core, String(process.pid)]).status === 0;
  } catch {
    return false;
  }
}
