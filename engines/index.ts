// The package's main export: the engines alone, with nothing that a browser lacks.

export type { Input } from "./arguments.js";
export { engines } from "./catalog.js";
export { type CompiledMatcher, createMatcher, type MatcherOptions } from "./create-matcher.js";
export { InputError, UnsupportedError } from "./errors.js";
export { count, findAll } from "./find-all.js";
export type { MatchStream } from "./match-stream.js";
export { ConPairStream } from "./multi/conpair-stream.js";
export { SbiSearch } from "./multi/sbi-search.js";
export { allocateText } from "./text-memory.js";
export type * from "./types.js";
