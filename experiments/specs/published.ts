/** The figures that the papers print, from results/published/. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { PACKAGE_ROOT } from "../package-root.js";
import { rounded } from "../record/numbers.js";
import type { Published } from "../record/run.js";
import type { Spec } from "../record/spec.js";

/** What a file has no column for is constant, and stands in the paper's spec. */
export function readPublished({ id, sweep }: Spec): Published[] {
  const path = join(PACKAGE_ROOT, "results", "published", `${id}.csv`);
  if (!existsSync(path)) return [];
  const rows: Record<string, string | undefined>[] = parse(readFileSync(path), { columns: true });
  const number = (text: string | undefined, unit = 1): number | undefined =>
    text ? rounded(Number(text) * unit, 12) : undefined;
  return rows.map((row) => ({
    engine: row.engine ?? "",
    n: number(row.n_mb, 1e6) ?? sweep.n?.[0] ?? 0,
    m: number(row.m) ?? sweep.m?.[0] ?? 0,
    r: number(row.r) ?? 1,
    ms: number(row.ms) ?? number(row.centiseconds, 10),
    inspectionsPerByte: number(row.inspections_per_byte),
  }));
}
