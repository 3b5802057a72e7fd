import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{engines,corpora,experiments,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Node reads these certificates at every start, and the tests start it a thousand times.
    // Both cores are busy, so V8's helper threads in each of those would only get in the way.
    env: { NODE_EXTRA_CA_CERTS: "", NODE_OPTIONS: "--v8-pool-size=1" },
  },
});
