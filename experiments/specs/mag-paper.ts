/** What MAG's experiments share. */
import type { Where } from "../record/terms.js";

export const paper = 'Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited"';

export const published = (name: string): string => `${name}:form=published`;
export const engine = (...names: string[]): Where => ({ engine: names.map(published) });
export const mag = engine("mag");
