/** What each engine runs as. A race between C and JavaScript says little of the algorithms, so a table must own up to one. */
import { peerNamed } from "../../peers/index.js";
import { splitName } from "../../record/names.js";
import type { EntrantRecord } from "../../record/run.js";

const IN_WEBASSEMBLY = ["auto", "auto-ignore-case", "simd", "epsm", "mpssef"];
const IN_RUST = ["memchr", "rust-aho-corasick"];

export function runtimeOf({ label }: Pick<EntrantRecord, "label">): string {
  const { head, own } = splitName(label.replace(/#\d+$/, ""));
  if (IN_WEBASSEMBLY.includes(head)) return "WebAssembly";
  if (IN_RUST.includes(head)) return "Rust";
  if (head === "index-of") return "Node's C++";
  const form = peerNamed(head)?.source.form;
  if (form === "c" || head.endsWith(".c")) return "C";
  return form === "program" || (own && !/\.[cm]?[jt]s$/.test(head)) ? "A program" : "JavaScript in V8";
}
