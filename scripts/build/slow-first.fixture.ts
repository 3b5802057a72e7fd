import { BaseSequencer } from "vitest/node";

/**
 * The files that start commands or a browser, and then those of the shared suite, take longest. They go first, so that
 * no worker is left alone with one at the end. Vitest alone goes by their sizes until it has timed them once.
 */
const SLOW = [/\/(docs|suite|peer-engines|page)\.test/, /\/scripts\/(cli|commands)\//, /\/engines\/suite\//];

function rankOf({ moduleId }) {
  const rank = SLOW.findIndex((slow) => slow.test(moduleId));
  return rank < 0 ? SLOW.length : rank;
}

export class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}
