/** The coders by name. `huffman:book.txt` is the corpus `book.txt` in a Huffman code. */
import { InputError } from "../../engines/core/errors.js";
import { shown } from "../wording.js";
import type { Coder } from "./code.js";
import { etdc } from "./etdc.js";
import { huffman } from "./huffman.js";
import { twoBit } from "./two-bit.js";

export const CODERS: readonly Coder[] = [huffman, twoBit, etdc];

const coderOf = (source: string): Coder | undefined =>
  CODERS.find(({ name }) => source.startsWith(`${name}:`));

/** `original` is a built-in name, a path or `-`. It is all of a source that names no coder. */
export function splitSource(source: string): { coder?: Coder; original: string } {
  const coder = coderOf(source);
  if (coder === undefined) return { original: source };
  const original = source.slice(coder.name.length + 1);
  if (original === "" || coderOf(original)) {
    throw new InputError(
      `There is no corpus ${shown(source)}. Write ${coder.name}: and then one plain text, as in ${coder.name}:book.txt. For a file, put ./ before its name.`,
    );
  }
  return { coder, original };
}

export function joinSource(coder: Coder | undefined, original: string): string {
  return coder ? `${coder.name}:${original}` : original;
}
