/** Spec files and run folders may hold words that the schema has since dropped. They are translated as they are read. */
import { failureTable } from "./failure-table.js";

const METRIC_KEYS = ["metric", "metrics", "against"];
const RENAMED_METRICS: ReadonlyMap<unknown, string> = new Map([
  ["uniquePairs", "facts.uniquePairs"],
  ["totalPairs", "facts.totalPairs"],
]);

const isObject = (json: unknown): json is Record<string, unknown> =>
  typeof json === "object" && json !== null && !Array.isArray(json);

function withMetricsRenamed(json: unknown, key: string = ""): unknown {
  if (Array.isArray(json)) return json.map((each) => withMetricsRenamed(each, key));
  if (isObject(json))
    return Object.fromEntries(
      Object.entries(json).map(([name, value]) => [name, withMetricsRenamed(value, name)]),
    );
  return (METRIC_KEYS.includes(key) && RENAMED_METRICS.get(json)) || json;
}

/** Whatever is wrong with the spec is left for the schema to name. */
export function inCurrentForm(json: unknown): unknown {
  const spec = withMetricsRenamed(json);
  if (!isObject(spec)) return spec;
  const { failureFunctionOf: pattern, ...rest } = spec;
  if (typeof pattern !== "string" || pattern === "" || "fixedTables" in rest) return spec;
  return { ...rest, fixedTables: [failureTable(pattern)] };
}
