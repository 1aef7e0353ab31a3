import { defineConfig } from "vitest/config";

// These tests install from the npm registry into projects outside the checkout, and take several minutes.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ["tests/adoption/*.test.ts"],
    globalSetup: "tests/adoption/clone.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
