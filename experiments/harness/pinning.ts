/**
 * Keeps a run on one core. A thread that moves leaves the text behind in the other core's cache, and a fresh
 * thread often starts on another core than the last.
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const WATCH_MS = 100;

/** Reads a list such as `0-3,8`. */
function coresIn(list: string): number[] {
  return list.split(",").flatMap((part) => {
    const [first, last = first] = part.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

function idleTicks(cores: readonly number[]): number[] {
  const table = readFileSync("/proc/stat", "utf8");
  return cores.map((core) => Number(new RegExp(`^cpu${core}(?: \\d+){3} (\\d+)`, "m").exec(table)?.[1] ?? 0));
}

/** Takes the idlest core that is allowed, for this process and all that it starts. False where that cannot be done. */
export async function pinToOneCore(): Promise<boolean> {
  if (process.platform !== "linux" || process.env.MATCHBENCH_PIN === "off") return false;
  try {
    const cores = coresIn(
      /^Cpus_allowed_list:\s*(\S+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1] ?? "",
    );
    const before = idleTicks(cores);
    await setTimeout(WATCH_MS);
    const idle = idleTicks(cores).map((ticks, i) => ticks - before[i]);
    // Runs that start together should not all choose the same core.
    const idlest = cores.filter((_, i) => idle[i] >= Math.max(...idle) - 1);
    const core = idlest[process.pid % idlest.length];
    return spawnSync("taskset", ["-a", "-p", "-c", String(core), String(process.pid)]).status === 0;
  } catch {
    return false;
  }
}
