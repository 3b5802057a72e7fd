/**
 * The syntax of Snort and Suricata rules, as far as their `content` strings need it. After "Writing and Loading Rules"
 * in the Snort 3 User Manual, and what Snort's parser accepts. The text has a character for each byte, and LF alone.
 */
import { InputError } from "../../engines/core/errors.js";
import { quoted } from "./quoting.js";

export interface Rule {
  readonly sid?: string;
  readonly contents: { readonly bytes: Buffer; nocase: boolean; readonly isNegated: boolean }[];
}

const ACTION = /^(alert|block|drop|log|pass|react|reject\w*|rewrite|sdrop|activate|dynamic|config|file_id)\b/;
/** Suricata's `config` action is told from Snort 2's setting by its direction. `ruletype` defines an action. */
const SETTING =
  /(var|ipvar|portvar|include|config(?!.*(->|<>).*\()|preprocessor|output|suppress|threshold|event_filter|rate_filter)[ \t](\\\n|.)*|ruletype\s+\w+\s*\{[^{}]*\}/y;
/** Rules that were copied from a web page have no-break spaces. */
const SPACE = /(\s|\xc2\xa0|\\[ \t]*\n)+/y;
const BLOCK_START = /^#begin\b/imy;
const BLOCK_END = /^#end\b.*/gim;
/** A star and a slash within quotes end no comment. */
const COMMENT_END = /"[^"\n]*"|\*\//g;
const HEADER_WORD = /((?!\/\*|\xc2\xa0)[^\s()";\\])+/y;
/** The action may be the user's own. Snort 3 lets the nets and ports be left out. */
const HEADER = /^[a-z][\w:-]*( [\w-]+(( \S+){1,2} (->|<>|=>)( \S+){1,2})?)?$/i;
const OPTION_NAME = /[\w.-]+/y;
const CONTENT = /"[^"\\]*(\\.[^"\\]*)*"/sy;
/** Published rules leave quotes within other strings unescaped, so such a string ends only where its option can. */
const STRING = /"(\\.|[^\\])*?"(?=\s*([;,)#\\]|\/\*))/sy;
const EXPRESSION = /"(\\.|[^\\])*?"(?=\s*(;|\)[ \t]*$)|\s+(#|\/\*|\\$))/msy;
/** A quote within a word opens no string. */
const WORD = /[!,]|(?!")(\\.|(?!\/\*)[^\s,;()\\])+/y;
/** A URL may hold "#", "/*", quotes and brackets. */
const URL_WORD = /(\\.|(?!\)[ \t]*$)[^\s;\\])+/my;
const SWALLOWED_CONTENT = /(^|[^\\][";])\s*(uri)?content\s*:\s*(!\s*)?("[^;]|$)/;
/** What a rule may take up, which bounds the work on one that never ends. */
const MOST_RULE_BYTES = 2 ** 16;

const NO_RULE = "This is no rule, which starts with an action such as alert and has its options in brackets";

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export class RuleReader {
  /** The files that the text includes, which are not read. */
  readonly included: string[] = [];
  private at = 0;
  private start = 0;
  private counted = { to: 0, lines: 1 };

  constructor(private readonly text: string) {}

  /** Where the rule or the comment that is being read begins. */
  get line(): number {
    for (; this.counted.to < this.start; this.counted.to++)
      if (this.text[this.counted.to] === "\n") this.counted.lines++;
    return this.counted.lines;
  }

  /** Passes comments and settings, and returns what is left of the text. */
  skipToRule(): string {
    for (;;) {
      do this.start = this.at;
      while (this.skipOneBlank());
      const setting = this.take(SETTING);
      if (setting === undefined) return this.text.slice(this.at);
      if (setting.startsWith("include")) this.included.push(setting.slice("include".length).trim());
    }
  }

  next(): Rule | undefined {
    if (this.skipToRule() === "") return undefined;
    const isKnown = ACTION.test(this.header());
    const contents: Rule["contents"] = [];
    let sid: string | undefined;
    for (this.skipBlank(); !this.takes(")"); this.skipBlank()) {
      const name = this.take(OPTION_NAME);
      this.skipBlank();
      if (name === undefined || !/[:;)]/.test(this.text.charAt(this.at)))
        throw isKnown ? this.unfinished() : faulty(NO_RULE);
      this.takes(":");
      if (name === "content" || name === "uricontent") contents.push(this.content());
      const value = this.value(name);
      if (name === "sid") sid = /\d+/.exec(value)?.[0];
      const last = contents.at(-1);
      if (last && (name === "nocase" || (name === "content" && /\bnocase\b/.test(value)))) last.nocase = true;
    }
    return { sid, contents };
  }

  /** Takes the header and its bracket, and returns its words. */
  header(): string {
    const words: string[] = [];
    for (let word = this.take(HEADER_WORD); word !== undefined; word = this.take(HEADER_WORD)) {
      words.push(word);
      this.skipBlank();
    }
    const header = words.join(" ").replace(/\[ | \]|, | ,|! /g, (spaced) => spaced.trim());
    if ((HEADER.test(header) || ACTION.test(header)) && this.takes("(")) return header;
    throw faulty(NO_RULE);
  }

  private content(): Rule["contents"][number] {
    this.skipBlank();
    const isNegated = this.takes("!");
    this.skipBlank();
    const spelled = this.take(CONTENT) ?? "";
    this.skipBlank();
    const bytes = contentBytes(spelled.slice(1, -1));
    if (bytes.length === 0 || !/^[;,)]?$/.test(this.text.charAt(this.at)))
      throw faulty("A content of this rule is empty, is not one quoted string, or lacks its semicolon");
    return { bytes, isNegated, nocase: false };
  }

  /** Takes the rest of an option and its semicolon, which the last one may lack. */
  private value(name: string): string {
    const words: string[] = [];
    let depth = 0;
    for (this.skipBlank(); !this.takes(";"); this.skipBlank()) {
      const word =
        (name === "reference" ? this.take(URL_WORD) : undefined) ??
        this.take(name === "pcre" ? EXPRESSION : STRING) ??
        this.take(WORD);
      if (word !== undefined) {
        if (SWALLOWED_CONTENT.test(word))
          throw faulty(`The option ${name} lacks its closing quote or its semicolon`);
        words.push(word);
      } else if (this.takes("(")) depth++;
      else if (this.text[this.at] !== ")") throw this.unfinished();
      else if (depth-- === 0) break;
      else this.at++;
    }
    if (depth > 0) throw this.unfinished();
    return words.join(" ");
  }

  private skipBlank(): void {
    while (this.skipOneBlank());
  }

  /** Passes some space, or a comment of any of the three kinds. */
  private skipOneBlank(): boolean {
    if (this.take(SPACE) !== undefined) return true;
    if (this.take(BLOCK_START) !== undefined) {
      if (this.seek(BLOCK_END) === undefined) throw faulty("A #begin has no #end at the start of a line");
    } else if (this.takes("#")) this.seek(/$/gm);
    else if (this.takes("/*")) {
      for (let found = this.seek(COMMENT_END); found !== "*/"; found = this.seek(COMMENT_END))
        if (found === undefined) throw faulty("A comment opens with /* and is not closed");
    } else return false;
    return true;
  }

  private takes(expected: string): boolean {
    const isThere = this.text.startsWith(expected, this.at);
    if (isThere) this.at += expected.length;
    return isThere;
  }

  /** What a sticky expression matches here. */
  private take(expression: RegExp): string | undefined {
    // One character is kept before, so that the expression can tell the start of a line.
    const from = Math.max(0, this.at - 1);
    expression.lastIndex = this.at - from;
    const found = expression.exec(this.text.slice(from, this.at + MOST_RULE_BYTES))?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Moves past the next match of a global expression. */
  private seek(expression: RegExp): string | undefined {
    expression.lastIndex = this.at;
    const found = expression.exec(this.text)?.[0];
    if (found !== undefined) this.at = expression.lastIndex;
    return found;
  }

  private unfinished(): InputError {
    return faulty('This is no whole rule, whose options each end with ";" and which ends with ")"');
  }
}

/**
 * A backslash before any other character leaves that character, as in Snort 3. But "\|" is a bar, and a backslash
 * joins lines, as in Snort 2 and Suricata.
 */
function contentBytes(spelled: string): Buffer {
  const byteOf = (digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));
  const replace = (whole: string, byte?: string, letter?: string, hex?: string): string => {
    if (byte !== undefined) return byteOf(byte);
    if (letter !== undefined) return ESCAPES[letter] ?? letter;
    if (whole === "|") throw faulty('A "|" opens hex bytes that no "|" closes');
    if (hex === undefined) return "";
    const digits = hex.replace(/\\\n/g, "");
    if (/[^\da-f \t\n]/i.test(digits)) throw faulty(`${quoted(whole)} is not hex`);
    return (digits.match(/[\da-f]{1,2}/gi) ?? []).map(byteOf).join("");
  };
  return Buffer.from(
    spelled.replace(/\\\n[ \t]*|\n|\\x([\da-fA-F]{1,2})|\\(.)|\|([^|]*)\||\|/gs, replace),
    "latin1",
  );
}

/** Whether the text starts as rules. It is undefined where the text holds only comments and settings so far. */
export function startsAsRules(head: string): boolean | undefined {
  const reader = new RuleReader(head);
  let rest: string | undefined;
  try {
    rest = reader.skipToRule();
    if (rest === "") return undefined;
    const header = reader.header();
    const options = rest.slice(0, MOST_RULE_BYTES);
    // A plain list may open with such a word too, and with a call some lines below it.
    return ACTION.test(header) && (HEADER.test(header) || /^.*\(/.test(rest))
      ? /[(;\s/](sid|content|msg)\s*:/.test(options)
      : /[(;\s/](sid\s*:\s*\d+\s*|(content|msg)\s*:\s*!?".*"\s*);/.test(options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return rest === undefined ? undefined : false;
  }
}

/** Whether some line holds a rule, even one that is commented out, as all of a published file's may be. */
export const holdsRule = (text: string): boolean =>
  /^[#/* \t]*[a-z]\w* [^("\n]{0,1000}\(.{0,1000}\b(sid *: *\d|(content|msg) *: *!?").*;/m.test(text);

function faulty(cause: string): InputError {
  return new InputError(`${cause}. Mend it, or take each line as a pattern with --pattern-format lines.`);
}
