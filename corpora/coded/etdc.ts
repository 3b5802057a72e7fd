/**
 * The end-tagged dense code (ETDC) of a text's words, on which Susik, Grabowski and Fredriksson propose to run MAG in
 * section 5 of "Multiple Pattern Matching Revisited".
 *
 * The text is cut into words and the separators between them. The commonest 128 get one byte, the next 128² two, and
 * the rest three, and only a codeword's last byte has its top bit set. A lone space between two words is not written.
 */
import { InputError } from "../../engines/core/errors.js";
import { counted } from "../wording.js";
import type { Code, Coder, OnCodeword } from "./code.js";

const SPACE = 0x20;
const TWO_BYTES_FROM = 128;
const THREE_BYTES_FROM = TWO_BYTES_FROM + 128 ** 2;
/** One codeword is kept for the words that the text lacks. */
const MOST_WORDS = THREE_BYTES_FROM + 128 ** 3 - 1;

/** ASCII letters and digits, and all that UTF-8 writes in several bytes. */
const IN_WORD = Array.from(
  { length: 256 },
  (_, byte) => byte >= 128 || /[a-z\d]/i.test(String.fromCharCode(byte)),
);

export const etdc: Coder = {
  name: "etdc",
  title: "an end-tagged dense code of its words",
  unit: "byte",
  codeFor(text: Uint8Array): Code {
    const ranks = ranksOf(text);
    return {
      spell: (words: Uint8Array, onCodeword: OnCodeword): void =>
        eachWord(words, (at, word) => {
          const rank = ranks.get(word) ?? ranks.size;
          const bytes = rank < TWO_BYTES_FROM ? 1 : rank < THREE_BYTES_FROM ? 2 : 3;
          const x = rank - (bytes === 1 ? 0 : bytes === 2 ? TWO_BYTES_FROM : THREE_BYTES_FROM);
          onCodeword(at, ((x >> 14) << 16) | (((x >> 7) & 127) << 8) | 128 | (x & 127), 8 * bytes);
        }),
    };
  },
  isWhole(text: Uint8Array, start: number, length: number): boolean {
    const isInWord = (at: number): boolean => at >= 0 && at < text.length && IN_WORD[text[at]];
    const end = start + length;
    return isInWord(start) && !isInWord(start - 1) && isInWord(end - 1) && !isInWord(end);
  },
};

/** Separators count as words. */
function eachWord(text: Uint8Array, visit: (at: number, word: string) => void): void {
  const buffer = Buffer.from(text.buffer, text.byteOffset, text.length);
  for (let at = 0, end = 0; at < text.length; at = end) {
    const isWord = IN_WORD[text[at]];
    while (end < text.length && IN_WORD[text[end]] === isWord) end++;
    const isImplied = end === at + 1 && text[at] === SPACE && at > 0 && end < text.length;
    if (!isImplied) visit(at, buffer.toString("latin1", at, end));
  }
}

/** From the commonest, and at a tie the first to occur. */
function ranksOf(text: Uint8Array): Map<string, number> {
  const counts = new Map<string, number>();
  eachWord(text, (_at, word) => {
    if (counts.set(word, (counts.get(word) ?? 0) + 1).size <= MOST_WORDS) return;
    throw new InputError(
      `etdc: has codewords for ${counted(MOST_WORDS, "distinct word")}, and this text has more. Give prose, or a shorter text.`,
    );
  });
  return new Map([...counts].sort((a, b) => b[1] - a[1]).map(([word], rank) => [word, rank]));
}
