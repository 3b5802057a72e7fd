// The package's main export: the engines alone, with nothing that a browser lacks.

export { engines } from "./catalog.js";
export { ConPairStream } from "./conpair/conpair-stream.js";
export { InputError, UnsupportedError } from "./core/errors.js";
export type * from "./core/types.js";
export { allocateText } from "./library/allocate-text.js";
export type { Input } from "./library/arguments.js";
export { type CompiledMatcher, createMatcher, type MatcherOptions } from "./library/create-matcher.js";
export { count, findAll, type SearchOptions } from "./library/find-all.js";
export type { MatchStream } from "./library/match-stream.js";
export { SbiSearch } from "./sbi/sbi-search.js";
