/** Patterns from JSON: a list of strings, or a field of a list of objects. JSON Lines count as a list. */
import { isUtf8 } from "node:buffer";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { counted, shown } from "../wording.js";
import { at, type PatternList, type Place } from "./pattern-list.js";
import { quoted, quotedList } from "./quoting.js";

type Fields = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const fieldsOf = (object: Fields): string => quotedList(Object.keys(object).map((key) => Buffer.from(key)));

/** A table's first cell can open with a bracket too, but not with one and then a quote. */
export const isJson = (head: string): boolean =>
  /^\s*(\[\s*){0,2}([[{]\s*"(\\.|[^"\\\n])*"\s*[,:\]]|\[\s*\d+\s*,)/.test(head);

/** `text` has a character for each byte. Returns how it was read. */
export function addJson(text: string, label: string, list: PatternList): string {
  const { column } = list.options;
  const items = itemsOf(parsed(text, label), column);
  let lacking = 0;
  items.forEach((item, index) => {
    const place: Place = { label, line: index + 1, unit: "item" };
    const patterns = at(
      () => place,
      () => [fieldOf(item, column)].flat().map(spellingOf),
    ).filter((pattern) => pattern.trim() !== "");
    lacking += Number(patterns.length === 0);
    for (const pattern of patterns) list.addSpelled(Buffer.from(pattern), place, nameOf(item, list));
  });
  if (lacking === items.length) {
    const first = items.find(isObject);
    const remedy =
      first && !Array.isArray(first)
        ? `The first item has the fields ${fieldsOf(first)}. Give --column one of them.`
        : "Write a list of strings, or give --column a place that its rows have.";
    throw new InputError(
      `${label} holds no patterns${column === undefined ? "" : " in that column"}. ${remedy}`,
    );
  }
  const field = column === undefined ? "" : `, field ${quoted(Buffer.from(String(column)))}`;
  return `JSON${field}${lacking > 0 ? `, leaving out ${counted(lacking, "item")} with no pattern` : ""}`;
}

function parsed(text: string, label: string): unknown {
  const bytes = Buffer.from(text, "latin1");
  if (!isUtf8(bytes)) throw new InputError(`${label} is not UTF-8, as JSON must be. Save it as UTF-8.`);
  const json = bytes.toString();
  try {
    return JSON.parse(json);
  } catch (error) {
    try {
      return json.split("\n").flatMap((line) => (line.trim() === "" ? [] : JSON.parse(line)));
    } catch {
      const position = /position (\d+)/.exec(messageOf(error))?.[1];
      const line = position ? `, line ${json.slice(0, Number(position)).split("\n").length}` : "";
      throw new InputError(
        `${label}${line}: not valid JSON (${shown(messageOf(error))}). Mend it, or take each line as a pattern with --pattern-format lines and no --column.`,
      );
    }
  }
}

/** A list often lies within an object, beside a version or a title. */
function itemsOf(root: unknown, column?: string | number): unknown[] {
  if (Array.isArray(root)) return root;
  if (!isObject(root)) return [root];
  const lists = Object.values(root).filter((value) => Array.isArray(value));
  if (column === undefined) return lists.length === 1 ? lists[0] : [root];
  const hasField = (item: unknown): boolean => isObject(item) && fieldOf(item, column) !== undefined;
  const holding = lists.filter((items) => items.some(hasField));
  return holding.length === 1 ? holding[0] : [root];
}

function fieldOf(item: unknown, column?: string | number): unknown {
  if (!isObject(item)) {
    if (column === undefined || column === 1 || item === null) return item;
    throw new InputError("It has no fields. For a plain list, give --pattern-format json and no --column.");
  }
  if (Array.isArray(item)) {
    if (typeof column === "number") return item[column - 1];
    throw new InputError("It is a list itself. Choose a place in it by number, as in --column 1.");
  }
  if (column !== undefined) return Object.hasOwn(item, column) ? item[column] : undefined;
  throw new InputError(`It is an object with the fields ${fieldsOf(item)}. Give --column one of them.`);
}

/** Of the numbers, only a whole one keeps its spelling when it is parsed. */
function spellingOf(value: unknown): string {
  if (typeof value === "string" || Number.isSafeInteger(value)) return String(value);
  if (value === null || value === undefined) return "";
  throw new InputError(
    `${isObject(value) ? "What it holds" : `"${value}"`} is not a string. Put it in quotes, or choose another field with --column.`,
  );
}

function nameOf(item: unknown, { options }: PatternList): string | undefined {
  const name = options.dna && isObject(item) && (item.name ?? item.id);
  return typeof name === "string" ? Buffer.from(name).toString("latin1") : undefined;
}
