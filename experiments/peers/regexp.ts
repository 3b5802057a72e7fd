/**
 * V8's RegExp, as one alternation with the longest pattern first. It finds one pattern at each start, so the
 * others there are that one's prefixes, and the next search begins one character on.
 */
import { messageOf, UnsupportedError } from "../../engines/core/errors.js";
import type { Matcher, OnMatch, SetEngine } from "../../engines/core/types.js";
import { keywordsOf, stringOf } from "./strings.js";

const escaped = (word: string): string =>
  word.replace(/\W/g, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** V8 compiles an expression when it is first used, and that belongs to the build. */
function compiled(words: readonly string[]): RegExp {
  try {
    const expression = new RegExp(words.map(escaped).join("|"), "g");
    for (let use = 0; use < 2; use++) expression.test("");
    return expression;
  } catch (error) {
    throw new UnsupportedError(`V8 refuses the expression: ${messageOf(error).split(": ").at(-1)}`);
  }
}

export const regexp: SetEngine = {
  id: "regexp",
  unit: "byte",
  takes: "set",
  source: "V8's RegExp",
  readsDirectly: true,
  compile(patterns: readonly Uint8Array[]): Matcher {
    const owners = new Map<string, number[]>();
    for (const [k, word] of keywordsOf(patterns).entries())
      owners.set(word, [...(owners.get(word) ?? []), k]);
    const words = [...owners.keys()].sort((a, b) => b.length - a.length);
    const lengths = [...new Set(words.map(({ length }) => length))];
    const prefixesOf = (word: string): number[] =>
      lengths.flatMap((length) => (length <= word.length && owners.get(word.slice(0, length))) || []);
    const found = new Map(words.map((word) => [word, prefixesOf(word)]));
    const expression = compiled(words);
    return {
      scan(text: DataView, onMatch: OnMatch): void {
        const string = stringOf(text);
        expression.lastIndex = 0;
        for (let match = expression.exec(string); match !== null; match = expression.exec(string)) {
          for (const k of found.get(match[0]) ?? []) onMatch(match.index, k);
          expression.lastIndex = match.index + 1;
        }
      },
    };
  },
};
