import { defineConfig } from "vitest/config";
import { compiledModules } from "./scripts/build/compiled.fixture.js";
import { SlowFirst } from "./scripts/build/slow-first.fixture.js";

export default defineConfig({
  plugins: [compiledModules],
  test: {
    include: ["{engines,corpora,experiments,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // The engines' tests make much short-lived garbage.
    execArgv: ["--min-semi-space-size=32", "--max-semi-space-size=32"],
    sequence: { sequencer: SlowFirst },
    // Files share their worker's modules, which are slow to load, and so must leave the environment as it was.
    isolate: false,
    unstubEnvs: true,
    globalSetup: ["scripts/build/compiled.fixture.ts", "scripts/build/scratch.fixture.ts"],
    // Node itself loads what is compiled.
    server: { deps: { external: [/\/dist\/.*\.js$/] } },
    // Node reads these certificates at every start, and the tests start it often.
    // Both cores are busy, so V8's helper threads in each of those would only get in the way.
    // The mirror is no URL, so that no test can reach for the real site.
    env: { NODE_EXTRA_CA_CERTS: "", NODE_OPTIONS: "--v8-pool-size=1", MATCHBENCH_MIRROR: "none" },
  },
});
