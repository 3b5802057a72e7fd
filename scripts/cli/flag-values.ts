/** Parsers for commander's option values. Commander adds the flag's name to their messages. */
import { InvalidArgumentError } from "commander";

export function wholeNumber(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text: string): number => {
    const value = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** A list that is given twice is joined. */
export function wholeNumbers(min: number, max?: number): (text: string, earlier?: number[]) => number[] {
  return (text, earlier = []) => [...new Set([...earlier, ...text.split(",").map(wholeNumber(min, max))])];
}

/** For a flag that may be given again and again. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function decimalNumber(min: number, max: number): (text: string) => number {
  return (text: string): number => {
    const value = /^\s*(\d+\.?\d*|\.\d+)\s*$/.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}
