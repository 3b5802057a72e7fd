#!/usr/bin/env node
/** The command line: finds the command, runs it, and turns errors into messages and exit codes. */
import { type Command, CommanderError } from "commander";
import { InputError } from "../engines/errors.js";
import { notice } from "./cli/notice.js";

async function main([name, ...args]: string[]): Promise<void> {
  const { command }: { command: Command } = await import(`./commands/${name}.js`);
  for (const each of [command, ...command.commands]) each.exitOverride();
  await command.parseAsync(args, { from: "user" });
}

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError) {
    notice(`matchbench: ${error.message}`);
    process.exitCode = 2;
  } else throw error;
});
