// The WebAssembly kernels, in AssemblyScript. ../workspace.ts declares them for TypeScript.
export { indexGrams, markGrams } from "./indexing";
export { filterNibbles } from "./nibbles";
export { filterRareBytes } from "./rare-bytes";
export { filterSamples } from "./sampling";
export { confirm, lookUp, pairWith } from "./verify";
