/** The syntax of an engine's name: `bm`, `mag:q=4:k=2`, `mag:q=2..6`, `./mine.ts:w=3`. */
import { resolveEngine } from "../../engines/catalog.js";
import { InputError } from "../../engines/core/errors.js";
import type { Entrant } from "../record/run.js";

const OWN_ENGINE = /^(.*\.[cm]?[jt]s)((?::.*)?)$/s;
const MOST_VALUES = 100;

export interface Variant {
  readonly settings: string[];
  readonly swept?: Entrant["swept"];
}

/** The id or file, and the settings after it. */
export function splitName(name: string): { head: string; own: boolean; settings: string[] } {
  const own = OWN_ENGINE.exec(name);
  const [head, ...settings] = own ? [own[1], ...own[2].split(":").slice(1)] : name.split(":");
  return { head, own: own !== null, settings };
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

/** Throws unless every variant of a built-in engine's name is valid. */
export function checkBuiltInName(name: string): void {
  for (const { settings } of variantsOf(name)) resolveEngine([splitName(name).head, ...settings].join(":"));
}
