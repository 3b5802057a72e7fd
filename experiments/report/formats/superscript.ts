import { plain } from "../plain.js";

/** For text that has no markup: digits are raised, and anything else follows a caret. */
export function raised(text: string = ""): string {
  return /^\d*$/.test(text) ? text.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]) : `^${plain(text)}`;
}
