/** The signs of the picture, which the terminal and the page share so that no state rests on colour. */
import type { Mark, StartState } from "./proof.js";

export const MARK_SIGNS: Readonly<Record<Mark, string>> = { agrees: "=", differs: "≠", unknown: "" };
export const START_SIGNS: Readonly<Record<StartState, string>> = { open: "○", out: "×", match: "●" };
