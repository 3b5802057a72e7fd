import seedrandom from "seedrandom";
import { expect } from "vitest";
import { resolveEngine } from "../catalog.js";
import { bitsOf } from "../core/bit-string.js";
import { buildMatcher } from "../core/build.js";
import { sortedMatches } from "../core/collect.js";
import { CountingView } from "../core/counting-view.js";
import { suiteCases } from "./cases.js";
import { checkCase } from "./check.js";
import { naiveMatches } from "./naive.js";

const RANDOM_COUNT = 200;
const solved = {};

/** The cases with their matches, which take longer to work out than most engines take to find them. */
function solvedCases(unit, randomCount) {
  if (randomCount > RANDOM_COUNT) throw new Error(`The suite has only ${RANDOM_COUNT} random cases.`);
  const solve = (example) => [example, naiveMatches(example.text, example.patterns)];
  solved[unit] ??= Array.from(suiteCases(unit, 1, RANDOM_COUNT), solve);
  return solved[unit].slice(0, solved[unit].length - RANDOM_COUNT + randomCount);
}

/** Runs the shared suite. With `mayRefuse`, for fixed parameters, only most cases need be supported. */
export function expectSuiteToPass(name, { randomCount = RANDOM_COUNT, mayRefuse = false } = {}) {
  const configured = resolveEngine(name);
  const { unit, shortest = 1 } = configured.engine;
  let passed = 0;
  for (const [example, matches] of solvedCases(unit, randomCount)) {
    const outcome = checkCase(configured, example, matches);
    if (outcome.status === "ok") passed++;
    if (mayRefuse && outcome.status === "unsupported") continue;
    const tooShort = example.patterns.some((pattern) => pattern.length < shortest);
    if (outcome.status === "wrong") expect(outcome.found, example.name).toEqual(outcome.expected);
    const due = tooShort ? "unsupported" : "ok";
    if (outcome.status !== due) expect(outcome.status, `${example.name}: ${outcome.reason}`).toBe(due);
  }
  expect(passed).toBeGreaterThan(50);
}

/** Uniform over the letters of a string, or over all bytes. */
export function randomBytes(length, seed, letters = undefined) {
  const random = seedrandom(String(seed));
  return new Uint8Array(length).map(() =>
    letters ? letters.charCodeAt(Math.floor(random() * letters.length)) : Math.floor(random() * 256),
  );
}

export function compiled(name, patterns, hints = {}) {
  const bits = patterns.map((pattern) => (pattern instanceof Uint8Array ? bitsOf(pattern) : pattern));
  return buildMatcher(resolveEngine(name), bits, hints);
}

/** By start and then by pattern. */
export const matchesOf = (name, text, patterns) =>
  sortedMatches(compiled(name, patterns, { textLength: text.length }), bitsOf(text));

/** The counting view after one scan. */
export function readsOf(name, text, patterns) {
  const view = new CountingView(text);
  compiled(name, patterns, { textLength: text.length }).scan(view, () => {});
  return view;
}

export const inspectionsPerByte = (name, text, patterns) =>
  readsOf(name, text, patterns).bytesRead / text.length;
