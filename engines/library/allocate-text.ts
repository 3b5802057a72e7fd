import * as memory from "../core/text-memory.js";

/**
 * A zeroed text that the WebAssembly engines read without a copy. It is freed once nothing refers to it.
 * Exported from here, the package's types need no declaration of WebAssembly, which only the DOM library has.
 */
export const allocateText: (length: number) => Uint8Array = memory.allocateText;
