// The WebAssembly kernels, in AssemblyScript. ../scanning/kernel-types.ts declares them for TypeScript.
export { indexGrams, listMembers, markGrams } from "./indexing";
export { markNibbles } from "./nibble-teams";
export { filterNibbles } from "./nibbles";
export { chooseRows, countBytes, countGrams, meanShare } from "./profile";
export { filterRareBytes } from "./rare-bytes";
export { filterSamples } from "./sampling";
export { filterShiftOr, markTeam } from "./shift-or";
export { listShort } from "./short";
export { confirm, lookUp, lookUpByTeam, pairWith } from "./verify";
