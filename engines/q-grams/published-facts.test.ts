import { expect, test } from "vitest";
import { viewOf } from "../core/view.js";
import { latin1 } from "../suite/cases.js";
import { compiled } from "../suite/suite.fixture.js";

/** The example of section 2 of MAG's paper. */
const patterns = ["abba", "bbac"].map(latin1);
const letters = () => compiled("mag:q=1:k=1:sigma=4:map=rank:form=published", patterns);

test("the classes are {a,b}{b}{a,b}{a,c} for letters, and hold two overlapping 2-grams each", () => {
  expect(letters().facts.classSize).toBe(7 / 4);
  expect(compiled("sog:q=2:form=published", patterns).facts.classSize).toBe(2);
});

test("MAG counts the candidates of its last scan, true or false", () => {
  const matcher = letters();
  for (const text of ["abbaabbaabba", "abba.bbbc.abca.bbaa."]) matcher.scan(viewOf(latin1(text)), () => {});
  expect(matcher.facts.candidatesPerMB).toBe((3 * 1e6) / 20);
});
