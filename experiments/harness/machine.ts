import { availableParallelism, cpus, totalmem } from "node:os";
import type { Machine } from "../record/run.js";

/** Holds no host or user name, so that a run folder can be published as it is. */
export function thisMachine(): Machine {
  return {
    cpu: cpus()[0]?.model.trim() || "unknown CPU",
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    platform: `${process.platform} ${process.arch}`,
    node: process.versions.node,
    v8: process.versions.v8,
  };
}
