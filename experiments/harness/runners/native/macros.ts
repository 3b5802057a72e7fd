/** A C file's parameters: the macros that it defines only where the command line has not. */
import { readFileSync } from "node:fs";
import { InputError } from "../../../../engines/core/errors.js";
import { parseParameters } from "../../../../engines/core/parameters.js";
import type { ParameterValues } from "../../../../engines/core/types.js";

const GUARDED = /^[ \t]*#[ \t]*ifndef[ \t]+(\w+)\s+#[ \t]*define[ \t]+\1[ \t]+(-?[1-9]\d*|0)(?!\S)/gm;
const PLAIN = /^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(-?\d+)(?!\S)/gm;
const COMMENTS_AND_STRINGS = /\/\*.*?\*\/|\/\/[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/gs;
const RANGE = { about: "a macro", min: -(2 ** 31), max: 2 ** 31 - 1 };

/** The value of each parameter, from settings such as `Q=4` or else from the file. */
export function macroValues(id: string, file: string, settings: readonly string[]): ParameterValues {
  const code = readFileSync(file, "utf8")
    .replace(/^\ufeff/, "")
    .replace(COMMENTS_AND_STRINGS, " ");
  const parameters = Object.fromEntries(
    [...code.matchAll(GUARDED)].map(([, name, value]) => [name, { ...RANGE, default: Number(value) }]),
  );
  for (const [, name, value] of code.matchAll(PLAIN)) {
    if (Object.hasOwn(parameters, name) || !settings.some((each) => each.startsWith(`${name}=`))) continue;
    throw new InputError(
      `${id} fixes ${name} with a plain "#define ${name} ${value}", which would override your value. To make it a parameter, put "#ifndef ${name}" before that line and "#endif" after it.`,
    );
  }
  return parseParameters({ id, parameters }, settings);
}
