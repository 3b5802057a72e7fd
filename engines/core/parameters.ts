import { InputError } from "./errors.js";
import { nearest } from "./nearest.js";
import type { Engine, Parameter, ParameterValue, ParameterValues } from "./types.js";

/** Reads settings such as `["q=4", "k=2"]`, checks them against the engine, and adds its defaults. */
export function parseParameters(
  engine: Pick<Engine, "id" | "parameters">,
  settings: readonly string[],
): ParameterValues {
  const declared = new Map(Object.entries(engine.parameters ?? {}));
  const values: Record<string, ParameterValue> = {};
  for (const [name, parameter] of declared)
    if (parameter.default !== undefined) values[name] = parameter.default;
  for (const setting of settings) {
    const [, name, text] = /^([^=]*)=?(.*)$/s.exec(setting) ?? [];
    const parameter = declared.get(name);
    if (parameter === undefined) {
      const names = [...declared.keys()];
      const remedy =
        names.length > 0
          ? `Did you mean "${nearest(name, names)}"? It takes ${names.join(", ")}.`
          : "It takes none.";
      throw new InputError(`${engine.id} has no parameter "${name}". ${remedy}`);
    }
    values[name] = parseValue(`${engine.id}:${name}`, text, parameter);
  }
  return values;
}

function parseValue(label: string, text: string, parameter: Parameter): ParameterValue {
  if ("choices" in parameter) {
    if (parameter.choices.includes(text)) return text;
    throw new InputError(`${label} must be one of ${parameter.choices.join(", ")}, not "${text}".`);
  }
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (value >= parameter.min && value <= parameter.max && (parameter.fractional || Number.isInteger(value)))
    return value;
  const kind = parameter.fractional ? "a number" : "a whole number";
  throw new InputError(`${label} must be ${kind} from ${parameter.min} to ${parameter.max}, not "${text}".`);
}
