/** Texts whose letters are independent of each other. */
import { createCipheriv } from "node:crypto";
import type { Dice, Fill } from "./dice.js";
import { Weighted } from "./weighted.js";

const BLOCK_BYTES = 65536;

/** An AES-128-CTR key stream: what any well encrypted traffic looks like. */
export function fillEncrypted(text: Uint8Array, dice: Dice): void {
  const key = Uint8Array.from({ length: 16 }, () => dice.below(256));
  const cipher = createCipheriv("aes-128-ctr", key, new Uint8Array(16));
  const zeros = new Uint8Array(BLOCK_BYTES);
  for (let at = 0; at < text.length; at += BLOCK_BYTES) {
    text.set(cipher.update(zeros.subarray(0, text.length - at)), at);
  }
}

/** Uniform over `sigma` letters: from `a` if there are at most 26, else from byte 0. */
export function uniformLetters(sigma: number): Fill {
  if (sigma === 256) return fillEncrypted;
  const first = sigma <= 26 ? 0x61 : 0;
  return weightedBytes(
    Array.from({ length: 256 }, (_, byte) => Number(byte >= first && byte < first + sigma)),
  );
}

/** Faro and Lecroq's Rand(0/1)γ: each bit is 0 with probability `gamma` percent. */
export function biasedBits(gamma: number): Fill {
  return weightedBytes(
    Array.from({ length: 256 }, (_, byte) => {
      let weight = 1;
      for (let bit = 0; bit < 8; bit++) weight *= (byte >> bit) & 1 ? 100 - gamma : gamma;
      return weight;
    }),
  );
}

function weightedBytes(weights: readonly number[]): Fill {
  return (text: Uint8Array, dice: Dice): void => {
    const bytes = new Weighted(weights);
    for (let at = 0; at < text.length; at += BLOCK_BYTES)
      draw(text.subarray(at, at + BLOCK_BYTES), bytes, dice);
  };
}

function draw(block: Uint8Array, bytes: Weighted, dice: Dice): void {
  for (let i = 0; i < block.length; i++) block[i] = bytes.indexFor(dice.word());
}
