/**
 * `npm run compare a.txt --lengths 8` keeps `--lengths` for npm and passes on a stray `8`. The flag
 * survives as an npm_config_ variable, from which the right line can be rebuilt.
 */
import { existsSync } from "node:fs";
import type { Command, Option } from "commander";
import { InputError } from "../../engines/core/errors.js";
import { shellCommand } from "../../experiments/report/plain.js";

/** npm takes `--engine` as short for its own `--engine-strict`. */
const NPM_NAMES: Readonly<Record<string, string>> = { engine: "engine_strict" };

export function refuseSwallowedFlags(
  command: Command,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
): void {
  if (env.npm_lifecycle_event !== command.name()) return;
  const swallowed = new Map<Option, string>();
  const subcommand = command.commands.find((each) => each.name() === args[0]);
  for (const option of (subcommand ?? command).options) {
    const name = option.name();
    const value =
      env[`npm_config_${NPM_NAMES[name] ?? name.replaceAll("-", "_")}`] ??
      (name === "format" ? strayFormat(option, args) : undefined);
    if (value && !args.some((arg) => arg.split("=")[0] === option.long)) swallowed.set(option, value);
  }
  if (swallowed.size === 0) return;

  // A value that followed a space is still among the arguments, but which flag it followed is lost.
  const open = [...swallowed]
    .filter(([option, value]) => option.required && value === "true")
    .map(([option]) => option);
  const rest = [...args];
  const firstFlag = args.findIndex((arg) => arg.startsWith("--"));
  const end = firstFlag < 0 ? args.length : firstFlag;
  const start = Math.min(end, Math.max(subcommand ? 2 : 1, end - open.length));
  const strays = rest.splice(start, end - start);
  for (const option of open) swallowed.set(option, option.name().toUpperCase());
  for (let rounds = open.length; rounds > 0; rounds--) {
    const option = open.find((each) => strays.filter((stray) => accepts(each, stray)).length === 1);
    if (option === undefined) break;
    swallowed.set(
      option,
      strays.splice(
        strays.findIndex((stray) => accepts(option, stray)),
        1,
      )[0],
    );
    open.splice(open.indexOf(option), 1);
  }
  const flags = [...swallowed].flatMap(([option, value]) =>
    option.required ? [`--${option.name()}`, value] : [`--${option.name()}`],
  );
  const names = [...swallowed.keys()].map(({ long }) => long).join(", ");
  throw new InputError(
    `npm kept ${names} for itself. Put -- before the flags:\n  ${shellCommand([command.name(), ...rest, ...flags], ["npm", "run"])}`,
  );
}

/** npm takes `--format` as short for a setting that is already on, so only the value is left to see. */
function strayFormat(option: Option, args: readonly string[]): string | undefined {
  const isStray = (arg: string, i: number): boolean =>
    i > 0 && !args[i - 1].startsWith("-") && !existsSync(arg) && option.argChoices?.includes(arg) === true;
  return args.some(isStray) ? "true" : undefined;
}

function accepts(option: Option, value: string): boolean {
  try {
    option.parseArg?.(value, undefined);
    return true;
  } catch {
    return false;
  }
}
