// The package's main export: the engines alone, with nothing that a browser lacks.
export { engines } from "./catalog.js";
export { InputError, UnsupportedError } from "./errors.js";
export { findAll } from "./find-all.js";
export type * from "./types.js";
