/** What MAG's experiments share. */
import type { Where } from "../record/terms.js";

export const magPaper = {
  paper: 'Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited"',
  summary:
    "MAG lays all the patterns over each other as one filter on groups of q bytes, tests only every k-th group of the text, and verifies the places that pass.",
};

export const published = (name: string): string => `${name}:form=published`;
export const engine = (...names: string[]): Where => ({ engine: names.map(published) });
export const mag = engine("mag");
