import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{engines,corpora,experiments,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Node reads these certificates at every start, and the tests start it a thousand times.
    env: { NODE_EXTRA_CA_CERTS: "" },
  },
});
