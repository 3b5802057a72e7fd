// The searches whose patterns or text change while they run. Both are part of the package's interface.
export { ConPairStream } from "./conpair-stream.js";
export { SbiSearch } from "./sbi-search.js";
