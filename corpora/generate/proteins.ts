/** One protein a line: residues at their natural frequencies, some with a low-complexity run. */
import type { Dice } from "./dice.js";
import { mutate, repeat } from "./repeats.js";
import { letterTable } from "./weighted.js";

/** Percentages, close to those of UniProtKB/Swiss-Prot. */
// biome-ignore format: a table
const RESIDUES = letterTable({
  L: 9.7, A: 8.3, G: 7.1, V: 6.9, E: 6.7, S: 6.6, I: 5.9, K: 5.8, R: 5.5, D: 5.5,
  T: 5.4, P: 4.7, N: 4.1, Q: 3.9, F: 3.9, Y: 2.9, M: 2.4, H: 2.3, C: 1.4, W: 1.1,
}, 1024);
const [NEWLINE, METHIONINE] = Buffer.from("\nM");

export function fillProteins(text: Uint8Array, dice: Dice): void {
  for (let at = 0; at < text.length; ) {
    const length = 60 + dice.below(200) + dice.below(400);
    draw(text.subarray(at, at + length), dice);
    if (dice.below(5) === 0) {
      const run = dice.between(8, 40);
      const start = at + dice.between(4, length - run);
      repeat(text, start, run, dice.between(1, 3));
      mutate(text.subarray(start, start + run), 10, RESIDUES, dice);
    }
    text[at] = METHIONINE;
    text[at + length] = NEWLINE;
    at += length + 1;
  }
}

function draw(protein: Uint8Array, dice: Dice): void {
  for (let i = 0, word = 0; i < protein.length; i++, word >>= 16) {
    if ((i & 1) === 0) word = dice.word();
    protein[i] = RESIDUES[word & 1023];
  }
}
