/** The page's state as the part of its address after the `#`. */
import { SPELLINGS, type Written } from "../example.js";

export interface State extends Written {
  readonly step: number;
}

export function addressOf({ text, patterns, spelling, engines, step }: State): string {
  return `#${new URLSearchParams({
    text,
    patterns: patterns.join("\n"),
    as: spelling,
    engines: engines.join(","),
    step: String(step),
  })}`;
}

/** What the address leaves out is as in `opening`, but that a text of its own is plain text unless it says otherwise. */
export function stateAt(address: string, opening: Written): State {
  const fields = new URLSearchParams(address.slice(1));
  return {
    text: fields.get("text") ?? opening.text,
    patterns: fields.get("patterns")?.split("\n") ?? opening.patterns,
    spelling:
      SPELLINGS.find((each) => each === fields.get("as")) ?? (fields.has("text") ? "text" : opening.spelling),
    engines: fields.get("engines")?.split(",") ?? opening.engines,
    step: Number.parseInt(fields.get("step") ?? "", 10) || 0,
  };
}
