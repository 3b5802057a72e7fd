/** Orders engines by their scan times over many points, when not every engine has a time at each. */
import { mean } from "simple-statistics";
import { groupBy } from "../../record/numbers.js";

export interface Time {
  readonly engine: string;
  readonly point: unknown;
  readonly ms: number;
}

const ROUNDS = 200;

/**
 * Each engine's time as a multiple of the leader's, fastest first.
 *
 * Fits log(time) = engine + point by least squares. On a full grid that is the ratio of geometric means.
 * With gaps, an engine is held against the others only at its own points, so it neither gains by
 * missing the hard ones nor loses by missing the easy ones.
 */
export function rank(times: readonly Time[]): { engine: string; slowdown: number }[] {
  const logs = times.map((time) => ({ ...time, log: Math.log(time.ms), ofPoint: 0, ofEngine: 0 }));
  const points = [...groupBy(logs, ({ point }) => point).values()];
  const engines = [...groupBy(logs, ({ engine }) => engine).values()];
  for (let round = 0; round < ROUNDS; round++) {
    for (const group of points) {
      const effect = mean(group.map(({ log, ofEngine }) => log - ofEngine));
      for (const each of group) each.ofPoint = effect;
    }
    for (const group of engines) {
      const effect = mean(group.map(({ log, ofPoint }) => log - ofPoint));
      for (const each of group) each.ofEngine = effect;
    }
  }
  const order = engines.map(([first]) => first).sort((a, b) => a.ofEngine - b.ofEngine);
  return order.map(({ engine, ofEngine }) => ({ engine, slowdown: Math.exp(ofEngine - order[0].ofEngine) }));
}
