import { spawnSync } from "node:child_process";
import { openSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { scratchFolder } from "../../corpora/scratch.fixture.js";
import { onPath } from "../../experiments/report/tools.fixture.js";

export { scratchFolder };

export const MAIN = fileURLToPath(new URL("../../dist/scripts/main.js", import.meta.url));

const home = scratchFolder();
const bin = scratchFolder();
symlinkSync(MAIN, join(bin, "matchbench"));

// Optimising the Rust peers would take most of their tests' time, and no test looks at their speed.
const rustc = onPath("rustc");
if (rustc)
  writeFileSync(join(bin, "rustc"), `#!/bin/sh\nexec "${rustc}" "$@" -Copt-level=0\n`, { mode: 0o755 });

/**
 * The environment of a user who has matchbench on the PATH and no fetched corpus and did not go through npm.
 * All tests share the cache, so that the C driver and the peers are compiled once.
 */
export const cleanEnv = (extra = {}) => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_|^INIT_CWD$|^VITEST/i.test(name)),
  ),
  PATH: bin + delimiter + process.env.PATH,
  MATCHBENCH_CACHE: join(tmpdir(), "cache"),
  MATCHBENCH_CHARTS: "off",
  ...extra,
});

/** Drawing takes longer than most of these runs, so only a test that looks at charts has them drawn. */
export const WITH_CHARTS = { MATCHBENCH_CHARTS: "" };

const USUAL_ENVS = [cleanEnv(), cleanEnv(WITH_CHARTS)];

function inOwnProcess(args, options) {
  const all = { ...options, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], all);
  return { status, stdout, stderr };
}

/** The host is not the tests' own process, which could not both wait for a command and run it. */
function startHost() {
  const outputs = ["stdout", "stderr"].map((name) => join(scratchFolder(), name));
  const stdio = ["ignore", ...outputs.map((file) => openSync(file, "a")), "ipc"];
  const done = new Int32Array(new SharedArrayBuffer(4));
  const { port1, port2: port } = new MessageChannel();
  const relay = new URL("relay.fixture.mjs", import.meta.url);
  new Worker(relay, { workerData: { port, done, stdio }, transferList: [port], execArgv: [] }).unref();
  return (args, { cwd, env }) => {
    for (const file of outputs) truncateSync(file);
    Atomics.store(done, 0, 0);
    // Pinning would hold the host to one core for all later commands.
    port1.postMessage({
      argv: [process.execPath, MAIN, ...args.map(String)],
      cwd,
      env: { ...env, MATCHBENCH_PIN: "off" },
    });
    Atomics.wait(done, 0, 0);
    const [stdout, stderr] = outputs.map((file) => readFileSync(file, "utf8"));
    return { status: receiveMessageOnPort(port1).message, stdout, stderr };
  };
}

let inHost = null;

/**
 * Runs the built command line, in a host process that the tests share. A command gets a process of its own if it
 * has standard input, if its environment differs, which modules may read only once, or if `ownProcess` says so.
 */
export function matchbench(
  args,
  { cwd = home, env: extra = {}, input = undefined, ownProcess = false } = {},
) {
  const env = cleanEnv(extra);
  const hasInput = input !== undefined || args.includes("-") || args.includes("/dev/stdin");
  if (ownProcess || hasInput || !USUAL_ENVS.some((usual) => isDeepStrictEqual(env, usual)))
    return inOwnProcess(args, { cwd, env, input });
  inHost ??= startHost();
  return inHost(args, { cwd, env });
}
