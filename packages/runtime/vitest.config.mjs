import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    name: "runtime",
    include: ["tests/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: ["--expose-gc"],
    // The tests import the built package, and Node itself loads it, as it would for a user.
    server: { deps: { external: [/\/runtime\/dist\//] } },
  },
});
