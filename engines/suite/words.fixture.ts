import { randomBytes } from "./suite.fixture.js";

/** `count` random words; `length` is a number or a function of the index. */
export function randomWords(count, length, seed, letters = undefined) {
  return Array.from({ length: count }, (_, i) =>
    randomBytes(typeof length === "number" ? length : length(i), `${seed} ${i}`, letters),
  );
}

/** The state that a word leads to from the root, or 0. */
export function walk({ edges }, word) {
  let state = 0;
  for (const byte of word) {
    state = edges.next(state, byte);
    if (state === 0) break;
  }
  return state;
}

/** The string that a trie's state stands for. */
export function spell({ parent, label }, state) {
  return state === 0 ? "" : spell({ parent, label }, parent[state]) + String.fromCharCode(label[state]);
}

export const stringOf = (bytes) => String.fromCharCode(...bytes);
