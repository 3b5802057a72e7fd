// The WebAssembly kernels, in AssemblyScript. ../scanning/kernel-types.ts declares them for TypeScript.
export { indexGrams, markGrams } from "./indexing";
export { filterNibbles } from "./nibbles";
export { filterRareBytes } from "./rare-bytes";
export { filterSamples } from "./sampling";
export { filterShiftOr, markTeam } from "./shift-or";
export { listShort } from "./short";
export { confirm, lookUp, lookUpByTeam, pairWith } from "./verify";
