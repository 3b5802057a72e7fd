/** What several matchers, or several rounds, say of their tables, as one record. */
import type { Matcher, ParameterValue, ParameterValues } from "../../../engines/core/types.js";

export interface Summary {
  readonly tableBytes?: number;
  readonly parameters: ParameterValues;
  readonly facts: Record<string, number>;
}

/** Sizes and facts are means, and are left out unless all give them. Parameters that differ are listed, as in `4|5`. */
export function summaryOf(all: readonly Omit<Matcher, "scan">[]): Summary {
  const meanOf = (values: unknown[]): number | undefined =>
    values.every((value) => Number.isFinite(value) && Number(value) >= 0)
      ? Number(((values as number[]).reduce((a, b) => a + b) / values.length).toPrecision(12))
      : undefined;
  const joined = (name: string): ParameterValue => {
    const values = all.map(({ parameters }) => parameters?.[name]).filter((value) => value !== undefined);
    const distinct = [...new Set(values.flatMap((value) => String(value).split("|")))];
    return distinct.length === 1 && Number.isFinite(values[0]) ? values[0] : distinct.join("|");
  };
  const names = new Set(all.flatMap(({ parameters }) => Object.keys(parameters ?? {})));
  const facts = Object.keys(all[0].facts ?? {}).map((name) => [
    name,
    meanOf(all.map((each) => each.facts?.[name])),
  ]);
  return {
    tableBytes: meanOf(all.map(({ tableBytes }) => tableBytes)),
    parameters: Object.fromEntries([...names].map((name) => [name, joined(name)])),
    facts: Object.fromEntries(facts.filter(([, value]) => value !== undefined)),
  };
}
