/** Turns errors into messages and exit codes. */
import { CommanderError } from "commander";
import { InputError, messageOf } from "../../engines/core/errors.js";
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

export async function reportingErrors(main: () => Promise<void>): Promise<void> {
  // A reader such as `head` may stop listening. That is no reason to drop a run's files.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE" && stream === process.stdout) fail(error);
    });
  }
  await main().catch(fail);
}
