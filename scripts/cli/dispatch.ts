/** Finds the command that the arguments name, and runs it. */
import { Command } from "commander";
import { InputError } from "../../engines/core/errors.js";
import { nearest } from "../../engines/core/nearest.js";
import { packageVersion } from "../../experiments/package-root.js";
import { refuseSwallowedFlags } from "./npm-flags.js";
import { runCommand } from "./run-command.js";

/** Each is a file of commands/, loaded only when it is asked for. */
const COMMANDS = new Map([
  ["experiment", "rerun a paper's experiment, or one of your own"],
  ["compare", "compare engines on your own files"],
  ["search", "print where patterns occur in a file"],
  ["report", "redraw a run, or the papers' printed numbers"],
  ["explain", "show what each engine reads, and what each read proves"],
  ["list", "list the engines, experiments and corpora"],
  ["corpus", "fetch, describe or print a corpus"],
  ["verify", "check an engine against the shared suite"],
  ["diff", "list what changed between two runs"],
  ["calibrate", "measure how far this machine's times can be trusted"],
  ["merge", "join the shards of a run"],
]);

const USAGE = `Usage: matchbench COMMAND [options]

A benchmarking harness for exact string matching.

Commands:
${[...COMMANDS].map(([name, about]) => `  ${name.padEnd(12)}${about}`).join("\n")}

Examples:
  matchbench experiment table1
  matchbench compare genome.fa.gz --lengths 16,32
  matchbench search --help`;

async function load(name: string): Promise<Command> {
  const file = `../commands/${name}.js`;
  return (await import(file)).command;
}

async function main([name, ...args]: string[], loaded?: Command): Promise<void> {
  if (name === undefined) throw new InputError(`Give a command.\n\n${USAGE}`);
  if (name === "help" && args.length > 0) return main([args[0], "--help"]);
  if (["help", "--help", "-h"].includes(name)) return console.log(USAGE);
  if (["--version", "-V"].includes(name)) return console.log(packageVersion());
  if (!COMMANDS.has(name)) {
    throw new InputError(
      `Unknown command "${name}". Did you mean "${nearest(name, [...COMMANDS.keys()])}"? \`matchbench --help\` lists them.`,
    );
  }
  const command = loaded ?? (await load(name));
  refuseSwallowedFlags(command, args, process.env);
  new Command("matchbench").addCommand(command);
  for (const each of [command, ...command.commands])
    each.exitOverride().showHelpAfterError("Add --help for the usage and examples.");
  await command.parseAsync(args, { from: "user" });
}

/** `loaded` is the command that the process's arguments name, if the caller has it already. */
export function dispatch(loaded?: Command): Promise<void> {
  return runCommand(() => main(process.argv.slice(2), loaded));
}
