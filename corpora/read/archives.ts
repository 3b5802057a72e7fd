/** Packed formats that are refused, since timing their bytes would say nothing about the text inside. */
import { InputError } from "../../engines/core/errors.js";
import { orRaw, type Reading } from "./decoder.js";

/** Each signature is long enough, or has enough control bytes, that no text starts with it by chance. */
const ARCHIVES: readonly { name: string; unpack: string; at?: number; signature: RegExp }[] = [
  { name: "7z", unpack: "7z x -so", signature: /^377abcaf271c/ },
  { name: "rar", unpack: "unrar p", signature: /^526172211a07/ },
  { name: "tar", unpack: "tar -xOf", at: 257, signature: /^7573746172(003030|202000)/ },
];

export function refuseArchive(head: Buffer, reading: Reading): void {
  for (const { name, unpack, at = 0, signature } of ARCHIVES) {
    if (!signature.test(head.toString("hex", at, at + 10))) continue;
    throw new InputError(
      `${reading.label} is packed with ${name}, which matchbench does not unpack. Unpack it first (\`${unpack} FILE\`)${orRaw(reading)}.`,
    );
  }
}
