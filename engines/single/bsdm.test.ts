import { expect, test } from "vitest";
import { compiled, matchesOf, randomBytes, readsOf } from "../suite/suite.fixture.js";

const bytes = (text) => new Uint8Array(Buffer.from(text));

test.each([
  ["abcabcdab", 1, 4],
  ["aaaa", 1, 1],
  ["abcabcdab", 2, 5],
])("the longest stretch of %s with no repeated %i-gram has %i of them", (pattern, q, stretch) => {
  expect(compiled(`bsdm:q=${q}`, [bytes(pattern)]).facts).toEqual({ stretch });
});

test("behind a window's last gram, bytes are compared and no gram is hashed again", () => {
  expect(readsOf("bsdm:q=4", bytes("abXdefgh"), [bytes("abcdefgh")]).bytesRead).toBe(4 + 2);
});

test.each(["bsdm", "qf"])("%s finds a pattern that has more grams than its table has slots", (id) => {
  const text = randomBytes(50_000, "long");
  const patterns = [text.slice(9, 20_009)];
  expect(matchesOf(id, text, patterns)).toEqual(matchesOf("kmp", text, patterns));
});
