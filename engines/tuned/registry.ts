export { auto } from "./auto.js";
export { indexOf } from "./index-of.js";
export { simd } from "./simd.js";
