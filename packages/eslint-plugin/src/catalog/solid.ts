import type { Facts } from "./facts.js";

export const facts: Facts = {
  scopedPackages: ["solid-js"],
  watchers: ["createEffect"],
  unmountHooks: ["onCleanup"],
  runOnce: ["render", "hydrate"],
};
