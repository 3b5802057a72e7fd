/** The `content` strings of Snort and Suricata rules. Nothing else of a rule is applied. */
import { InputError } from "../../engines/core/errors.js";
import { headLines } from "../read/unwrap.js";
import { unescaped } from "./syntax.js";

const RULE_START =
  /^(alert|block|drop|log|pass|react|reject\w*|rewrite|sdrop|activate|dynamic|config|file_id)\b[^("]*\(/;
const SETTING = /^(var|ipvar|portvar|include|config|preprocessor|output|suppress|threshold|event_filter)\s/;
/** A name, and perhaps a value, in which a quoted string may hold semicolons. */
const OPTION =
  /\s*([\w.-]+)\s*(?::\s*((?:!?\s*"(?:\\.|[^\\])*?"(?=\s*(?:[;,]|$)))?(?:\\.|[^;\\])*))?(?:;|$)/sy;
const CONTENT = /^(!?)\s*"((?:\\.|[^\\"])*)"\s*(,.*)?$/s;
const ESCAPES: Readonly<Record<string, string>> = Object.fromEntries(
  [...'";:\\|'].map((each) => [each, each]),
);
const MOST_RULE_BYTES = 2 ** 16;

export interface Rule {
  /** Where the rule begins. */
  readonly line: number;
  readonly sid?: string;
  readonly contents: { readonly bytes: Buffer; nocase: boolean; readonly isNegated: boolean }[];
}

/** Published files open with pages of comments, and many of their rules are commented out. */
export function isRules(head: Buffer): boolean {
  const lines = headLines(head).filter((line) => !SETTING.test(line));
  const first = lines.find((line) => !line.startsWith("#"));
  const starts =
    first === undefined
      ? lines.map((line) => line.replace(/^#\s*/, ""))
      : [first, `${first} ${lines[lines.indexOf(first) + 1]}`];
  return starts.some((line) => RULE_START.test(line)) && /[(;\s](sid|content|msg)\s*:/.test(lines.join("\n"));
}

/** Takes a file line by line. A rule may go on over several, with or without a backslash. */
export class RuleReader {
  private text = "";
  /** Where the rule that is being read begins. */
  line = 0;

  /** `line` has a character for each byte. Returns the rule that it completes. */
  take(line: string, number: number): Rule | undefined {
    const trimmed = line.replace(/^[ \t]+/, "").trimEnd();
    if (trimmed.startsWith("#") || (this.text === "" && SETTING.test(trimmed) && !RULE_START.test(trimmed)))
      return undefined;
    if (this.text === "") this.line = number;
    else if (RULE_START.test(trimmed) || this.text.length > MOST_RULE_BYTES) this.end();
    const isContinued = trimmed.endsWith("\\");
    this.text += isContinued ? trimmed.slice(0, -1) : `${trimmed} `;
    if (isContinued || !trimmed.endsWith(")")) return undefined;
    const rule = this.parse(this.text.trimEnd());
    this.text = "";
    return rule;
  }

  end(): void {
    if (this.text !== "") throw faulty('This is no whole rule, which ends with ")"');
  }

  private parse(text: string): Rule {
    const start = RULE_START.exec(text);
    if (start === null || text.length > MOST_RULE_BYTES)
      throw faulty("This is no rule, which starts with an action such as alert");
    const options = text.slice(start[0].length, -1).trimEnd();
    const contents: Rule["contents"] = [];
    let sid: string | undefined;
    for (OPTION.lastIndex = 0; OPTION.lastIndex < options.length; ) {
      const [, name, value = ""] = OPTION.exec(options) ?? [];
      if (name === undefined) throw faulty("An option of this rule has no name, or lacks its semicolon");
      if (name === "sid") sid = /\d+/.exec(value)?.[0];
      const last = contents.at(-1);
      if (name === "nocase" && last) last.nocase = true;
      if (name !== "content" && name !== "uricontent") continue;
      const [, negation, spelled, modifiers = ""] = CONTENT.exec(value.trim()) ?? [];
      if (!spelled) throw faulty("A content of this rule is empty, or is not one quoted string");
      contents.push({
        bytes: Buffer.from(unescaped(spelled, ESCAPES)),
        nocase: /\bnocase\b/.test(modifiers),
        isNegated: negation === "!",
      });
    }
    return { line: this.line, sid, contents };
  }
}

function faulty(cause: string): InputError {
  return new InputError(`${cause}. Mend it, or take each line as a pattern with --pattern-format lines.`);
}
