import seedrandom from "seedrandom";

/** Uniform in [0, 1). */
export type Random = () => number;

/** A stream that depends on the seed and on what it is for, and on nothing else. */
export function seededRandom(...keys: readonly (string | number)[]): Random {
  return seedrandom(JSON.stringify(keys));
}

/** Uniform in 0 … bound − 1. */
export function below(random: Random, bound: number): number {
  return Math.floor(random() * bound);
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = below(random, i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
