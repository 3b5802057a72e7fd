import type { ParameterValue, ParameterValues } from "../../../engines/core/types.js";

/** The parameters of several sets as one record. Values that differ are listed, as in `4|5`. */
export function joinParameters(all: readonly ParameterValues[]): Record<string, ParameterValue> {
  const names = new Set(all.flatMap((parameters) => Object.keys(parameters)));
  const joined = (name: string): ParameterValue => {
    const values = all.map((parameters) => parameters[name]).filter((value) => value !== undefined);
    const distinct = [...new Set(values.flatMap((value) => String(value).split("|")))];
    return distinct.length === 1 && Number.isFinite(values[0]) ? values[0] : distinct.join("|");
  };
  return Object.fromEntries([...names].map((name) => [name, joined(name)]));
}
