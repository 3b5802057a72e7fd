/** Words drawn independently by Zipf's law, in sentences and paragraphs. It has no phrases and no grammar. */
import type { Dice } from "./dice.js";
import { vocabulary } from "./vocabulary.js";
import { Weighted } from "./weighted.js";

const WORDS = 32768;
/** A word, padded with spaces, and its length in the last byte. */
const SLOT_BYTES = 16;
const LONGEST_SENTENCE = 36;
const BLOCK_BYTES = 65536;
const [NEWLINE, SPACE, COMMA, STOP] = Buffer.from("\n ,.");

interface Language {
  readonly slots: DataView;
  readonly ranks: Weighted;
}

let english: Language | undefined;

function buildLanguage(): Language {
  const words = vocabulary(WORDS);
  const slots = Buffer.alloc(WORDS * SLOT_BYTES, " ");
  for (const [rank, word] of words.entries()) {
    slots[(rank + 1) * SLOT_BYTES - 1] = slots.write(word, rank * SLOT_BYTES);
  }
  return {
    slots: new DataView(slots.buffer, slots.byteOffset, slots.length),
    ranks: new Weighted(words.map((_, rank) => 1 / (rank + 1.5))),
  };
}

export function fillEnglish(text: Uint8Array, dice: Dice): void {
  english ??= buildLanguage();
  const block = new Uint8Array(BLOCK_BYTES + (LONGEST_SENTENCE + 2) * SLOT_BYTES);
  const out = new DataView(block.buffer);
  for (let at = 0; at < text.length; ) {
    let end = 0;
    while (end < BLOCK_BYTES) end = writeSentence(out, end, english, dice);
    text.set(block.subarray(0, Math.min(end, text.length - at)), at);
    at += end;
  }
}

function writeSentence(out: DataView, start: number, { slots, ranks }: Language, dice: Dice): number {
  let at = start;
  let untilComma = dice.between(3, 20);
  for (let left = dice.between(4, LONGEST_SENTENCE); left > 0; left--) {
    const slot = ranks.indexFor(dice.word()) * SLOT_BYTES;
    for (let i = 0; i < SLOT_BYTES; i += 4) out.setInt32(at + i, slots.getInt32(slot + i, true), true);
    at += slots.getUint8(slot + SLOT_BYTES - 1) + 1;
    if (--untilComma === 0 && left > 1) {
      out.setUint8(at - 1, COMMA);
      out.setUint8(at++, SPACE);
      untilComma = dice.between(3, 20);
    }
  }
  out.setUint8(start, out.getUint8(start) & ~0x20);
  out.setUint8(at - 1, STOP);
  out.setUint8(at, dice.below(5) === 0 ? NEWLINE : SPACE);
  return at + 1;
}
