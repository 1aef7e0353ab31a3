import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // The default leaves a core idle, which on two cores doubles the time.
  test: { projects: ["packages/*/vitest.config.mjs"], maxWorkers: Math.min(availableParallelism(), 4) },
});
