import { expect, test } from "vitest";
import { engines } from "../catalog.js";
import { latin1 } from "./cases.js";
import { naiveMatches } from "./naive.js";
import { namedCases } from "./named-cases.js";
import { expectSuiteToPass } from "./suite.fixture.js";

test.each(namedCases)("the naive search gives the listed matches: $name", ({ text, patterns, matches }) => {
  const found = naiveMatches(latin1(text), patterns.map(latin1));
  expect(found.map(({ start, pattern }) => [start, pattern])).toEqual(matches);
});

test.each(engines.map(({ id }) => id))("%s passes the shared suite", (id) => expectSuiteToPass(id));
