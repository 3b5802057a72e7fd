import { availableParallelism } from "node:os";
import { unpinned } from "./pinning.js";

/** Maps the items with a task under way for each core. It is for work that is not timed. */
export async function onEveryCore<T, R>(items: readonly T[], task: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await task(item);
  };
  await unpinned(() => Promise.all(Array.from({ length: availableParallelism() }, work)));
  return results;
}
