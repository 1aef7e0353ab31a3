import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    name: "eslint-plugin",
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/adoption/**"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Test files share a process, so the compiler and the libraries' types are loaded once.
    isolate: false,
  },
});
