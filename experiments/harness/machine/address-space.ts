/**
 * V8 reserves 10 GB of address space round each WebAssembly memory, which a cluster's `ulimit -v` may forbid.
 * A flag makes it check bounds in code instead, but only as Node starts.
 */
import { readFileSync } from "node:fs";

export const NO_GUARD_PAGES = "--disable-wasm-trap-handler";

/** Room for the guard pages of every memory that a command may hold at once. */
const AMPLE_BYTES = 2 ** 40;

export function needsRestart(): boolean {
  if (process.platform !== "linux" || process.execArgv.includes(NO_GUARD_PAGES)) return false;
  try {
    return (
      Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1]) < AMPLE_BYTES
    );
  } catch {
    return false;
  }
}

/** Runs this very command again with the flag, and ends as that does. */
export async function restart(): Promise<void> {
  const { spawn } = await import("node:child_process");
  const stdio: (number | "ignore")[] = [0, 1, 2];
  // A shell passes <(command) as an open descriptor.
  for (const [, fd] of process.argv.join(" ").matchAll(/\/(?:dev|proc\/self)\/fd\/(\d{1,3})\b/g)) {
    while (stdio.length <= Number(fd)) stdio.push("ignore");
    stdio[Number(fd)] = Number(fd);
  }
  // glibc would reserve 64 MB more for each thread.
  const env = { MALLOC_ARENA_MAX: "2", ...process.env };
  const child = spawn(process.execPath, [...process.execArgv, NO_GUARD_PAGES, ...process.argv.slice(1)], {
    stdio,
    env,
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  await new Promise<void>((resolve, reject) =>
    child.once("error", reject).once("exit", (code, signal) => {
      if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
      process.exitCode = code ?? 1;
      resolve();
    }),
  );
}
