/** Patterns that the user gives: a file with one a line, or one typed on the command line. */
import { InputError } from "../engines/errors.js";
import type { BitString } from "../engines/types.js";
import { type PatternSyntax, patternOf } from "./pattern-syntax.js";
import { openInput } from "./read/input.js";
import { eachLine } from "./read/lines.js";
import type { Notice } from "./types.js";

export const MAX_PATTERNS = 2_000_000;

export function parsePattern(typed: string, options: PatternSyntax): BitString {
  if (typed === "") throw new InputError("The pattern is empty. Give at least one character.");
  return patternOf(Buffer.from(typed), options);
}

export async function readPatternFile(
  path: string,
  options: PatternSyntax & { notice: Notice },
): Promise<BitString[]> {
  const input = await openInput(path);
  const patterns: BitString[] = [];
  try {
    await eachLine(input.chunks, input.label, (line) => patterns.push(patternOf(line, options)));
  } finally {
    await input.close();
  }
  if (patterns.length === 0) throw new InputError(`${input.label} holds no patterns. Write one a line.`);
  return patterns;
}
