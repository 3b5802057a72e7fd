import { expect, test } from "vitest";
import { CoreChoice } from "./core-choice.js";

/** A machine whose cores have these paces, with a run that has begun on it. */
function machine(paces, busy = []) {
  const state = { paces, core: -1, moves: 0, now: 0, idle: paces.map(() => 0) };
  const pass = () => {
    state.now += 200;
    state.idle = state.idle.map((ms, core) => ms + (core === state.core || busy.includes(core) ? 0 : 200));
  };
  const choice = new CoreChoice({
    now: () => state.now,
    paceMs: () => state.paces[state.core],
    idleMs: () => new Map(state.idle.entries()),
    moveTo(core) {
      state.core = core;
      state.moves++;
      return true;
    },
  });
  pass();
  choice.begin(0);
  const later = (...paces) => {
    state.paces = paces;
    pass();
    choice.review();
    return state.core;
  };
  return { state, later };
}

test("a run begins on a fast core, and never on a busy one", () => {
  expect(machine([1.5, 1]).state.core).toBe(1);
  expect(machine([1, 1.5], [0]).state.core).toBe(1);
});

test("it stays while its core is fast, and leaves when it slows", () => {
  const { state, later } = machine([1, 1]);
  const { moves } = state;
  expect([later(1.05, 1), state.moves]).toEqual([0, moves]);
  expect([later(1.5, 1), later(1, 1), later(1, 1.5)]).toEqual([1, 1, 0]);
});

test("it stays when the other cores are slow too, or have other work", () => {
  expect(machine([1, 1]).later(1.5, 1.45)).toBe(0);
  expect(machine([1, 1], [1]).later(1.5, 1)).toBe(0);
  expect(machine([1, 1, 1], [1]).later(1.5, 1, 1)).toBe(2);
});
