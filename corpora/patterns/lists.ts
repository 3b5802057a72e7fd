/** Lists like those that people search for: real ones from Debian's packages, and three that are made up. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../engines/core/errors.js";
import { below, type Random, seededRandom, shuffled } from "../random.js";
import { counted } from "../wording.js";

export const LIST_NAMES = [
  "words",
  "domains",
  "names",
  "world-names",
  "messages",
  "classes",
  "hosts",
  "signatures",
] as const;
export type ListName = (typeof LIST_NAMES)[number];

/** Entries have a character for each byte. */
type List = { readonly about: string } & (
  | { readonly debianPackage: string; readonly file: string; read(path: string): string[] }
  | { make(random: Random): string }
);

const MADE_UP_ENTRIES = 200_000;
const linesOf = (path: string): string[] => readFileSync(path, "latin1").split("\n");
const share = (): string => process.env.MATCHBENCH_LISTS || "/usr/share";

function isoNames(folder: string): string[] {
  return ["639-3", "3166-1", "3166-2"].flatMap((standard) => {
    const entries: { name: string }[] = JSON.parse(
      readFileSync(join(folder, `iso_${standard}.json`), "latin1"),
    )[standard];
    return entries.map(({ name }) => name);
  });
}

/** A gettext catalogue's originals or translations, less the first, which is its header. */
function stringsIn(path: string, side: "originals" | "translations"): string[] {
  const file = readFileSync(path);
  const word = (at: number): number => (file[0] === 0xde ? file.readUInt32LE(at) : file.readUInt32BE(at));
  return Array.from({ length: word(8) - 1 }, (_, i) => {
    const entry = word(side === "originals" ? 12 : 16) + 8 * (i + 1);
    return file.toString("latin1", word(entry + 4), word(entry + 4) + word(entry));
  });
}

function translatedNames(locales: string): string[] {
  return readdirSync(locales)
    .sort()
    .flatMap((locale) =>
      ["639-3", "3166-1", "3166-2"].map((each) => join(locales, locale, "LC_MESSAGES", `iso_${each}.mo`)),
    )
    .filter((path) => existsSync(path))
    .flatMap((path) => stringsIn(path, "translations"));
}

const spelled = (length: number, letter: () => number): string =>
  String.fromCharCode(...Array.from({ length }, letter));

const CLASS_WORDS =
  `Access Array Buffer Cache Channel Class Closed Connection Data Denied Field File Format Illegal Index
Input Invalid Key Limit Lock Method Missing Null Object Parse Pointer Pool Query Remote Request Resource Security
Service Session Socket Stack State Stream Thread Timeout Token Type Unknown Value`.split(/\s/);
const CLASS_ENDINGS = ["Exception", "Exception", "Error", "Handler", "Factory", "Manager"];

const LISTS: Readonly<Record<ListName, List>> = {
  words: { about: "English words", debianPackage: "wamerican", file: "dict/american-english", read: linesOf },
  domains: {
    about: "public suffixes of domain names",
    debianPackage: "publicsuffix",
    file: "publicsuffix/public_suffix_list.dat",
    read: (path) =>
      linesOf(path).flatMap((line) => (line.startsWith("//") ? [] : line.replace(/^(!|\*\.)/, ""))),
  },
  names: {
    about: "English names of languages, countries and regions",
    debianPackage: "iso-codes",
    file: "iso-codes/json",
    read: isoNames,
  },
  "world-names": {
    about: "names of languages, countries and regions in many scripts",
    debianPackage: "iso-codes",
    file: "locale/ru/LC_MESSAGES/iso_3166-1.mo",
    read: (path) => translatedNames(join(path, "..", "..", "..")),
  },
  messages: {
    about: "error messages",
    debianPackage: "coreutils",
    file: "locale/de/LC_MESSAGES/coreutils.mo",
    // Those that are one line, with nothing to fill in, and no part of a usage text.
    read: (path) => stringsIn(path, "originals").filter((message) => /^[a-z][^%\n\0]*\S$/i.test(message)),
  },
  classes: {
    about: "class names, such as NullPointerException",
    make(random) {
      const pick = (words: readonly string[]): string => words[below(random, words.length)];
      return (
        Array.from({ length: 1 + below(random, 3) }, () => pick(CLASS_WORDS)).join("") + pick(CLASS_ENDINGS)
      );
    },
  },
  hosts: {
    about: "host names that share an ending",
    make: (random) => `${spelled(4 + below(random, 12), () => 0x61 + below(random, 26))}.cdn.example.net`,
  },
  signatures: {
    about: "signatures of 1 to 40 bytes, half printable and half binary",
    make(random) {
      const [lowest, letters] = random() < 0.5 ? [0x20, 95] : [0, 256];
      return spelled(1 + below(random, 40), () => lowest + below(random, letters));
    },
  },
};

export function describeList(name: ListName): string {
  const list = LISTS[name];
  return `${list.about} (${"make" in list ? "synthetic" : `real, from Debian's ${list.debianPackage}`})`;
}

/** What to install, or undefined if the list is there. */
export function whyListIsMissing(name: ListName): string | undefined {
  const list = LISTS[name];
  if ("make" in list || existsSync(join(share(), list.file))) return undefined;
  return `The list "${name}" needs ${join(share(), list.file)}. Install Debian's ${list.debianPackage}, or name a folder like /usr/share in MATCHBENCH_LISTS.`;
}

const loaded = new Map<ListName, string[]>();

function entriesOf(name: ListName): string[] {
  const missing = whyListIsMissing(name);
  if (missing) throw new InputError(missing);
  const list = LISTS[name];
  const random = seededRandom("list", name);
  const all = (): string[] =>
    "make" in list
      ? Array.from({ length: MADE_UP_ENTRIES }, () => list.make(random))
      : list.read(join(share(), list.file));
  const entries = loaded.get(name) ?? [...new Set(all())];
  loaded.set(name, entries);
  return entries;
}

/** `count` distinct entries of `shortest` to `longest` bytes. A smaller count gives a prefix of a larger one. */
export function drawFromList(
  name: ListName,
  shortest: number,
  longest: number,
  count: number,
  random: Random,
): Uint8Array[] {
  const entries = entriesOf(name).filter(({ length }) => length >= shortest && length <= longest);
  if (entries.length < count) {
    throw new InputError(
      `The list "${name}" has ${counted(entries.length, "item")} of those lengths, and ${count} are wanted. Give a smaller count.`,
    );
  }
  return shuffled(entries, random)
    .slice(0, count)
    .map((entry) => new Uint8Array(Buffer.from(entry, "latin1")));
}
