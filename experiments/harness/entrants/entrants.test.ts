import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../../corpora/scratch.fixture.js";
import { resolveEntrants } from "./entrants.js";

function resolveScript(script, runners, timeoutS) {
  const path = join(folderWith({ mine: script }), "mine");
  chmodSync(path, 0o755);
  return resolveEntrants(["./mine"], runners, () => path, timeoutS);
}

test.each([
  [3, 10],
  [60, 60],
])("with a timeout of %d s, an engine has %d s to start", async (given, timeoutS) => {
  const once = vi.fn(async () => ({ status: "timeout", reason: "" }));
  await resolveScript("#!/bin/sh\n", { once }, given);
  expect(once.mock.calls[0][1]).toEqual({ timeoutS });
});

test.each([
  ["#!/usr/bin/env python3\r\nimport sys\r\n", "CRLF"],
  ["\ufeff#!/bin/sh\n", "byte order mark"],
])("the script %j is refused with its cause", async (script, words) => {
  await expect(resolveScript(script)).rejects.toThrow(words);
});
