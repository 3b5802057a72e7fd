import { expect, onTestFinished, test, vi } from "vitest";
import { UnsupportedError } from "../core/errors.js";
import { indexOf } from "./index-of.js";

test("is unsupported without Buffer", () => {
  vi.stubGlobal("Buffer", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(() => indexOf.compile(Uint8Array.of(1), {}, {})).toThrow(UnsupportedError);
});
