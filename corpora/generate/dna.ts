/** A first-order Markov chain like a mammal's genome (41% G and C, few CG), with copies and tandem repeats. */
import type { Dice } from "./dice.js";
import { mutate, repeat } from "./repeats.js";
import { letterTable } from "./weighted.js";

/** Percentages of the base that follows each base. */
const NEXT = {
  A: { A: 33, C: 17, G: 24, T: 26 },
  C: { A: 35, C: 26, G: 5, T: 34 },
  G: { A: 29, C: 21, G: 26, T: 24 },
  T: { A: 22, C: 20, G: 25, T: 33 },
};
const BASES = letterTable({ A: 3, C: 2, G: 2, T: 3 }, 10);

export function fillDna(text: Uint8Array, dice: Dice): void {
  const chain = new Uint8Array(128 * 256);
  for (const [base, next] of Object.entries(NEXT)) chain.set(letterTable(next, 256), base.charCodeAt(0) << 8);
  for (let at = 0; at < text.length; ) {
    const fresh = dice.between(400, 4000);
    walk(text.subarray(at, at + fresh), chain, dice);
    at += fresh;
    const tandem = dice.below(3) === 0;
    const length = tandem ? dice.between(12, 80) : dice.between(100, Math.min(at, 2000));
    repeat(text, at, length, tandem ? dice.between(1, 6) : dice.between(length, at));
    mutate(text.subarray(at, at + length), dice.between(1, 20), BASES, dice);
    at += length;
  }
}

function walk(stretch: Uint8Array, chain: Uint8Array, dice: Dice): void {
  let base = dice.pick(BASES);
  for (let i = 0, word = 0; i < stretch.length; i++, word >>= 8) {
    if ((i & 3) === 0) word = dice.word();
    base = chain[(base << 8) | (word & 255)];
    stretch[i] = base;
  }
}
