export { faoso } from "../single/faoso.js";
export { acBm } from "./ac-bm.js";
export { ahoCorasick } from "./aho-corasick.js";
export { commentzWalter } from "./commentz-walter.js";
export { mag } from "./mag.js";
export { setHorspool } from "./set-horspool.js";
export { smag } from "./smag.js";
