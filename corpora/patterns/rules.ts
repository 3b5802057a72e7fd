/** The `content` strings of Snort and Suricata rules. Nothing else of a rule is applied. */
import { bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import { counted } from "../wording.js";
import { at, type PatternList, type Place } from "./pattern-list.js";
import { quotedList } from "./quoting.js";
import { RuleReader } from "./rule-syntax.js";

const NOCASE =
  "a content marked nocase, which matches here only in the case in which it is written. Add --ignore-case";

/** `text` has a character for each byte. Returns how it was read. */
export function addRules(text: string, label: string, list: PatternList): string {
  const { notice, ignoreCase } = list.options;
  const reader = new RuleReader(text);
  const place = (): Place => ({ label, line: reader.line });
  const counts = { rules: 0, contents: 0, negated: 0, without: 0 };
  for (;;) {
    const rule = at(place, () => reader.next());
    if (rule === undefined) break;
    const wanted = rule.contents.filter(({ isNegated }) => !isNegated);
    for (const { bytes, nocase } of wanted)
      list.add(bitsOf(new Uint8Array(bytes)), place(), rule.sid, nocase && !ignoreCase ? NOCASE : undefined);
    counts.rules++;
    counts.contents += wanted.length;
    counts.negated += rule.contents.length - wanted.length;
    counts.without += Number(wanted.length === 0);
  }
  if (reader.included.length > 0)
    notice(
      `${label} includes ${quotedList(reader.included)}, which is not followed. Give each file with --patterns.`,
    );
  if (counts.contents === 0)
    throw new InputError(`${label} holds no patterns. No rule that is in force has a content to look for.`);
  const taken = `${counted(counts.contents, "content string")} of ${counted(counts.rules, "rule")}`;
  const leftOut = [
    counts.negated > 0 ? counted(counts.negated, "negated one") : [],
    counts.without > 0 ? `${counted(counts.without, "rule")} with none` : [],
  ].flat();
  const summary = `${taken}${leftOut.length > 0 ? `, leaving out ${leftOut.join(" and ")}` : ""}`;
  list.notes.add(`The patterns are ${summary}. No other option of a rule is applied.`);
  return `rules: ${summary}`;
}
