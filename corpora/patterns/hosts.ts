/** The names of a hosts file, as lists of blocked domains are published: an address, names, perhaps a comment. */
import { InputError } from "../../engines/core/errors.js";
import { counted } from "../wording.js";
import type { PatternList } from "./pattern-list.js";
import { quoted } from "./quoting.js";

const ADDRESS = /^(\d{1,3}(\.\d{1,3}){3}|0|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:.]*(%\w+)?)$/i;
const NAME = /^[\w.*\x80-\xff-]+$/;
/** Every hosts file opens with these, and no list means them. */
const OWN_NAME = /^(localhost\d?(\.localdomain\d?)?|local|broadcasthost|ip6-\w+|0\.0\.0\.0)$/i;

/** Undefined where the line is no entry. */
function namesIn(line: string): { names: string[]; hasAddress: boolean } | undefined {
  const words: string[] = line.split("#", 1)[0].match(/[^ \t]+/g) ?? [];
  const hasAddress = words.length > 1 && ADDRESS.test(words[0]);
  const names = words.slice(Number(hasAddress));
  return (hasAddress || names.length <= 1) && names.every((name) => NAME.test(name))
    ? { names, hasAddress }
    : undefined;
}

export function isHosts(lines: readonly string[]): boolean {
  const entries = lines.filter((line) => !line.startsWith("#")).map(namesIn);
  const isEntry = (entry: (typeof entries)[number]): boolean =>
    entry?.hasAddress === true && /\.[a-z]|^localhost/i.test(entry.names[0]);
  return 2 * entries.filter(isEntry).length > entries.length;
}

/** `text` has a character for each byte. A name may stand alone on its line. Returns how the file was read. */
export function addHosts(text: string, label: string, list: PatternList): string {
  let own = 0;
  text.split("\n").forEach((written, index) => {
    const line = index + 1;
    const entry = namesIn(written);
    if (entry === undefined) {
      throw new InputError(
        `${label}, line ${line}: ${quoted(written)} is not an address followed by names. Mend it, or take each line as a pattern with --pattern-format lines.`,
      );
    }
    for (const name of entry.names) {
      if (OWN_NAME.test(name)) own++;
      else list.addSpelled(Buffer.from(name, "latin1"), { label, line });
    }
  });
  return `a hosts file${own > 0 ? `, leaving out ${counted(own, "name")} of the machine itself, such as localhost` : ""}`;
}
