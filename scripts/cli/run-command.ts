/** What surrounds every command: its start, and its errors as messages and exit codes. */
import { CommanderError } from "commander";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { needsRestart, restart } from "../../experiments/harness/machine/address-space.js";
import { notice } from "./notice.js";
import { explainSystemError } from "./system-errors.js";

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const expected = error instanceof InputError ? error.message : explainSystemError(error);
  if (expected === undefined && process.env.MATCHBENCH_DEBUG) console.error(error);
  notice(
    `matchbench: ${expected ?? `${messageOf(error)}\nThis is a fault in matchbench or in an engine. Set MATCHBENCH_DEBUG=1 to see where.`}`,
  );
  process.exitCode = expected === undefined ? 1 : 2;
}

export async function runCommand(main: () => Promise<void>): Promise<void> {
  let outputError: Error | undefined;
  // Output that is lost is no reason to drop a run's files, and a reader such as `head` may just stop listening.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") outputError ??= error;
  });
  process.stderr.on("error", () => {});
  process.on("exit", () => {
    if (outputError)
      fail(new InputError(`Cannot write the output (${outputError.message}). Check where it goes.`));
  });
  await (needsRestart() ? restart() : main()).catch(fail);
}
