import type { Parameter, ParameterValues } from "../core/types.js";

/** For an engine whose free form departs from its paper to be faster. */
export const formParameter: Readonly<Record<"form", Parameter>> = {
  form: {
    about: "published is the paper's own algorithm, within its ranges",
    choices: ["free", "published"],
  },
};

export function isPublished({ form }: ParameterValues): boolean {
  return form === "published";
}
