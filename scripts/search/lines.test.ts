import { expect, test } from "vitest";
import { formatLines } from "./lines.js";

test.each([0, 9, 999_999_999, 1e9, 2 ** 31, 2 ** 32, 5_000_000_007, 2 ** 53 - 10])(
  "writes starts from %d in full",
  (origin) => {
    const lines = formatLines(Float64Array.of(0, 1000 + 999), origin, 1000);
    expect(Buffer.from(lines).toString()).toBe(`${origin}\t0\n${origin + 1}\t999\n`);
  },
);
