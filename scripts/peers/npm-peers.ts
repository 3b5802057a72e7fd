/**
 * npm's matchers, dressed as engines so that the harness can time them. Only their counts are checked, so
 * they need not work out a start or an index. The two that take strings get each byte as one character,
 * converted before the clock starts.
 */
import { createRequire } from "node:module";
import type { Matcher, OnMatch, SetEngine, SingleEngine } from "../../engines/core/types.js";

const require = createRequire(import.meta.url);
const strings = new Map<number, string>();

function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** An isolate sees one text and its prefixes, so a length names a string. */
function stringOf(text: DataView): string {
  const string = strings.get(text.byteLength) ?? bufferOf(text).toString("latin1");
  strings.set(text.byteLength, string);
  return string;
}

function stringEngine(id: string, build: (keywords: string[]) => (text: string) => number): SetEngine {
  return {
    id,
    unit: "byte",
    takes: "set",
    source: `npm: ${id}`,
    compile(patterns: readonly Uint8Array[]): Matcher {
      const count = build(patterns.map((pattern) => bufferOf(pattern).toString("latin1")));
      return {
        scan(text: DataView, onMatch: OnMatch): void {
          for (let left = count(stringOf(text)); left > 0; left--) onMatch(0, 0);
        },
      };
    },
  };
}

const Classic: new (
  keywords: string[],
) => { search(text: string): [number, string[]][] } = require("ahocorasick");
const { default: Modern } = await import("modern-ahocorasick");
const StreamSearch: new (
  needle: Buffer,
  onData: (isMatch: boolean) => void,
) => { push(chunk: Buffer): void } = require("streamsearch");

export const ahocorasick: SetEngine = stringEngine("ahocorasick", (keywords) => {
  const matcher = new Classic(keywords);
  return (text) => matcher.search(text).reduce((sum, [, found]) => sum + found.length, 0);
});

export const modernAhocorasick: SetEngine = stringEngine("modern-ahocorasick", (keywords) => {
  const matcher = new Modern(keywords);
  return (text) => matcher.count(text);
});

export const streamsearch: SingleEngine = {
  id: "streamsearch",
  unit: "byte",
  takes: "one",
  source: "npm: streamsearch",
  compile: (pattern: Uint8Array): Matcher => ({
    // A search has the state of its stream, so each scan makes one. That takes about a microsecond.
    scan: (text: DataView, onMatch: OnMatch): void =>
      new StreamSearch(bufferOf(pattern), (isMatch) => isMatch && onMatch(0, 0)).push(bufferOf(text)),
  }),
};
