import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { thisBuild } from "../../package-root.js";
import type { Machine } from "../../record/run.js";
import { NO_GUARD_PAGES } from "./address-space.js";

const CACHES = "/sys/devices/system/cpu/cpu0/cache";

/** The largest cache that one core reaches. `getconf` is no help: it adds up all those of a socket. */
function cacheBytes(): number | undefined {
  try {
    const sizes =
      process.platform === "darwin"
        ? execFileSync("sysctl", ["-in", "hw.l2cachesize", "hw.l3cachesize"], { encoding: "utf8" })
            .split("\n")
            .map(Number)
        : readdirSync(CACHES)
            .filter((name) => name.startsWith("index"))
            .map((name) => 1024 * Number.parseInt(readFileSync(join(CACHES, name, "size"), "utf8"), 10));
    return Math.max(0, ...sizes) || undefined;
  } catch {
    return undefined;
  }
}

/** The memory that this process and those that it starts may share. */
export function memoryForRunners(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** Holds no host or user name, so that a run folder can be published as it is. */
export function thisMachine(): Machine {
  const cache = cacheBytes();
  return {
    build: thisBuild(),
    cpu: cpus()[0]?.model.trim() || "unknown CPU",
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    platform: `${process.platform} ${process.arch}`,
    node: process.versions.node,
    v8: process.versions.v8,
    ...(cache !== undefined && { cacheBytes: cache }),
    ...(process.execArgv.includes(NO_GUARD_PAGES) && { wasmBoundsChecks: true }),
  };
}
