/** Makes users' text safe to show, before each format adds its own escapes. */

/** Controls, lone surrogates, line separators, marks that reorder text, and what XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** One line, in which each unprintable character is spelled out as `\n` or `\u001b`. */
export function plain(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function shellWord(word: string): string {
  if (/^[\w./:,@%+-][\w./:,@%+=-]*$/.test(word)) return word;
  if (plain(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const octal = (char: string): string =>
    [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `$'${word.replace(/['\\]/g, "\\$&").replace(UNPRINTABLE, octal)}'`;
}

/** For cmd and PowerShell, which would take a bare `--` or a list with commas for its own. */
function windowsWord(word: string): string {
  if (/^[\w./:\\+-]+$/.test(word) && word !== "--") return word;
  return `"${plain(word).replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + quote + quote)}"`;
}

/** A file's name as an argument, which must not pass for a flag. */
export function asOperand(path: string): string {
  return /^-./.test(path) ? `./${path}` : path;
}

export function flagWords(
  values: Readonly<Record<string, string | number | boolean | readonly (string | number)[] | undefined>>,
): string[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === false
      ? []
      : value === true
        ? [`--${name}`]
        : [`--${name}`, String(value)],
  );
}

/** The line that gives matchbench exactly these arguments, in the platform's shell. */
export function shellCommand(
  [name, ...args]: readonly string[],
  launcher: readonly string[] = ["matchbench"],
  platform: string = process.platform,
): string {
  // npm keeps the flags that come before a `--`.
  const words = [...launcher, name ?? [], launcher[0] === "npm" ? "--" : [], ...args].flat();
  return words.map(platform.startsWith("win32") ? windowsWord : shellWord).join(" ");
}

/** A space, but not those in `m = 8` or `30 MB`. */
const BREAK = /(?<! =) (?!= |[kMG]?B\b)/;

/** Breaks at spaces, and inside a word only where the word alone is too wide. */
export function wrap(text: string, limit: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(BREAK)) {
    if (line !== "" && widthOf(`${line} ${word}`) > limit) {
      lines.push(line);
      line = "";
    }
    if (line !== "") line += " ";
    if (widthOf(word) <= limit) {
      line += word;
      continue;
    }
    for (const char of word) {
      if (widthOf(line + char) > limit) {
        lines.push(line);
        line = "";
      }
      line += char;
    }
  }
  return [...lines, line];
}
