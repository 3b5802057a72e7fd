export { acBm } from "./ac-bm.js";
export { ahoCorasick } from "./aho-corasick.js";
export { commentzWalter } from "./commentz-walter.js";
export { setHorspool } from "./set-horspool.js";
