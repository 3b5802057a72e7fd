/** What reports call engines and corpora: the spec's names, and for a user's engine its file without the folders. */
import { groupBy } from "./numbers.js";
import type { Experiment } from "./run.js";

export type Names = ReadonlyMap<string, string>;

/** Elsewhere a backslash is part of a name. */
const WINDOWS_PATH = /^(\.\.?|[A-Za-z]:)\\/;

const known = new WeakMap<Experiment, Names>();

/** True for a user's file or program, whose label is a path. */
export const isOwn = (label: string): boolean => /^[^=]*[/\\]|^[^:]*\.([cm]?[jt]s|c)($|[:#])/s.test(label);

export function namesOf(experiment: Experiment): Names {
  const { spec, entrants } = experiment;
  const make = (): Names => {
    const labels = [...new Set(entrants.flatMap(({ label, family }) => [label, family]))];
    const shortened = (label: string): string =>
      label.replace(WINDOWS_PATH.test(label) ? /^[^=]*[/\\](?=[^/\\]*\w)/s : /^[^=]*\/(?=[^/]*\w)/s, "");
    // Files of one name in different folders keep their paths.
    const short = [...groupBy(labels, shortened)].flatMap(([name, [label, ...others]]): [string, string][] =>
      others.length === 0 ? [[label, name]] : [],
    );
    return new Map([...short, ...Object.entries(spec.names ?? {})]);
  };
  const names = known.get(experiment) ?? make();
  known.set(experiment, names);
  return names;
}
