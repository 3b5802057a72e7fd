/** The syntax of an engine's name: `bm`, `mag:q=4:k=2`, `mag:q=2..6`, `./mine.ts:w=3`, `./algos/`. */
import { existsSync } from "node:fs";
import { engines, resolveEngine } from "../../../engines/catalog.js";
import { InputError } from "../../../engines/core/errors.js";
import { nearest } from "../../../engines/core/nearest.js";
import { peerNamed, peers } from "../../peers/index.js";
import { splitName } from "../../record/names.js";
import type { EntrantRecord } from "../../record/run.js";

const MOST_VALUES = 100;

export interface Variant {
  readonly settings: string[];
  readonly swept?: EntrantRecord["swept"];
}

/** Every combination of the ranges such as `q=2..6`. Charts run along the last range. */
export function variantsOf(name: string): Variant[] {
  let variants: Variant[] = [{ settings: [] }];
  for (const setting of splitName(name).settings) {
    const range = /^([^=]+)=(\d+)\.\.(\d+)$/.exec(setting);
    const length = range ? Number(range[3]) - Number(range[2]) + 1 : 1;
    if (length < 1 || length * variants.length > MOST_VALUES) {
      throw new InputError(`"${name}" must sweep upward, as in q=2..6, over at most ${MOST_VALUES} values.`);
    }
    variants = variants.flatMap((variant) =>
      Array.from({ length }, (_, i) => {
        const swept = range && { name: range[1], value: Number(range[2]) + i };
        return {
          settings: [...variant.settings, swept ? `${swept.name}=${swept.value}` : setting],
          swept: swept ?? variant.swept,
        };
      }),
    );
  }
  return variants;
}

/** Throws unless `id` names a built-in engine or a peer. */
export function checkId(id: string): void {
  const known = [...engines, ...peers].map((each) => each.id);
  if (known.includes(id)) return;
  const remedy = existsSync(id)
    ? `For the file or folder of that name, write ./${id}.`
    : `Did you mean "${nearest(id, known)}"? \`matchbench list\` shows them all.`;
  throw new InputError(`Unknown engine "${id}". ${remedy}`);
}

/** Throws unless the name is a peer's, or every variant of it is a valid built-in engine. */
export function checkBuiltInName(name: string): void {
  const { head } = splitName(name);
  checkId(head);
  if (peerNamed(head)) return;
  for (const { settings } of variantsOf(name)) resolveEngine([head, ...settings].join(":"));
}
