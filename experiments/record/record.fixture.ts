import { effortOf } from "./effort.js";
import { FORMAT_VERSION } from "./run.js";

export const machineWith = (cpu) => ({
  cpu,
  cores: 2,
  memoryBytes: 1e9,
  platform: "linux x64",
  node: "20",
  v8: "11",
});

/**
 * The record of a spec in an imagined world. `model(point, engine)` gives a cell's `ms`, its `reads`
 * and `pairs` per byte, and any other field; rounds differ by `noise`.
 */
export function imaginedRun(spec, model, { published = [], noise = 0.002, scale = "quick" } = {}) {
  const { corpus = [], gamma = [], sigma = [], n, m, r = [1] } = spec.sweep;
  const texts = [
    ...corpus.map((name) => ({ corpus: name })),
    ...gamma.map((value) => ({ corpus: `rand:${value}`, gamma: value })),
    ...sigma.map((value) => ({ corpus: `random:${value}`, sigma: value })),
  ];
  const points = texts.flatMap((text) =>
    n.flatMap((n) => m.flatMap((m) => r.map((r) => ({ ...text, n, fullN: n, m, r })))),
  );
  const cells = points.flatMap((point, index) =>
    spec.engines.map((engine) => {
      const { ms = 1, reads = 1, pairs = 0, ...rest } = model(point, engine);
      const samples = [[ms * (1 - noise)], [ms], [ms * (1 + noise)]];
      const counts = { inspections: reads * point.n, pairReads: pairs * point.n };
      return {
        point: index,
        engine,
        machine: 0,
        status: "ok",
        method: 2,
        turns: "all",
        matches: 5,
        checksum: 7,
        buildMs: 1,
        samples,
        ...counts,
        parameters: {},
        facts: {},
        ...rest,
      };
    }),
  );
  const experiment = {
    spec,
    effort: effortOf(spec, scale),
    corpora: texts.map(({ corpus: name }) => ({
      name,
      origin: "imagined",
      synthetic: true,
      bytes: n[0],
      sha256: "0",
    })),
    entrants: spec.engines.map((label) => ({ label, family: label, unit: "byte", takes: "set" })),
    points,
    published,
    cells,
    verdicts: [],
  };
  const header = {
    format: FORMAT_VERSION,
    matchbench: "0",
    name: spec.id,
    kind: "experiment",
    command: [],
    startedAt: "",
    seed: 1,
    scale,
  };
  return { ...header, machines: [machineWith("A"), machineWith("B")], experiments: [experiment] };
}
