/** What the DNA and protein stand-ins share. Like any write to a typed array, these stop at the text's end. */
import type { Dice } from "./dice.js";

/** Writes `length` letters at `at`, each equal to the one `distance` before it. */
export function repeat(text: Uint8Array, at: number, length: number, distance: number): void {
  if (distance >= length) text.copyWithin(at, at - distance, at - distance + length);
  else for (let i = at, end = Math.min(at + length, text.length); i < end; i++) text[i] = text[i - distance];
}

/** Redraws about `percent` of the letters in `stretch` from a letter table. */
export function mutate(stretch: Uint8Array, percent: number, letters: Uint8Array, dice: Dice): void {
  const longestGap = Math.round(200 / percent) - 1;
  for (let i = dice.below(longestGap); i < stretch.length; i += dice.between(1, longestGap)) {
    stretch[i] = letters[dice.below(letters.length)];
  }
}
