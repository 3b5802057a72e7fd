/** npm's matchers. They only count, so they need not work out a start or an index. */
import { isAscii } from "node:buffer";
import { createRequire } from "node:module";
import { UnsupportedError } from "../../engines/core/errors.js";
import type {
  Hints,
  Matcher,
  OnMatch,
  ParameterValues,
  SetEngine,
  SingleEngine,
} from "../../engines/core/types.js";
import { findPackage } from "./npm-package.js";
import { bufferOf, keywordsOf, stringOf } from "./strings.js";

type Classic = new (keywords: string[]) => { search(text: string): [number, string[]][] };
type Modern = new (keywords: string[]) => { count(text: string): number };
type StreamSearch = new (needle: Buffer, onData: (isMatch: boolean) => void) => { push(chunk: Buffer): void };

const loaded = new Map<string, unknown>();

function load<T>(name: string): T {
  if (!loaded.has(name)) {
    const exported = createRequire(import.meta.url)(findPackage(name) ?? name);
    loaded.set(name, exported.default ?? exported);
  }
  return loaded.get(name) as T;
}

function counting(count: (text: string) => number): Matcher {
  return {
    scan(text: DataView, onMatch: OnMatch): void {
      for (let left = count(stringOf(text)); left > 0; left--) onMatch(0, 0);
    },
  };
}

const COMMON = { unit: "byte", source: "npm", readsDirectly: true } as const;

export const ahocorasick: SetEngine = {
  ...COMMON,
  id: "ahocorasick",
  takes: "set",
  reports: "count",
  compile(patterns: readonly Uint8Array[]): Matcher {
    const matcher = new (load<Classic>("ahocorasick"))(keywordsOf(patterns));
    return counting((text) => matcher.search(text).reduce((sum, [, found]) => sum + found.length, 0));
  },
};

export const modernAhocorasick: SetEngine = {
  ...COMMON,
  id: "modern-ahocorasick",
  takes: "set",
  reports: "count",
  compile(patterns: readonly Uint8Array[], _: ParameterValues, { sample }: Hints): Matcher {
    if (sample && !isAscii(sample))
      throw new UnsupportedError("it matches whole graphemes, which are bytes only in ASCII text");
    const matcher = new (load<Modern>("modern-ahocorasick"))(keywordsOf(patterns));
    return counting((text) => matcher.count(text));
  },
};

export const streamsearch: SingleEngine = {
  ...COMMON,
  id: "streamsearch",
  takes: "one",
  reports: "disjoint",
  compile(pattern: Uint8Array): Matcher {
    const Search = load<StreamSearch>("streamsearch");
    return {
      // A search has the state of its stream, so each scan makes one. That takes about a microsecond.
      scan: (text: DataView, onMatch: OnMatch): void =>
        new Search(bufferOf(pattern), (isMatch) => isMatch && onMatch(0, 0)).push(bufferOf(text)),
    };
  },
};
