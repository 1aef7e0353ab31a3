import type { Facts } from "./facts.js";

export const facts: Facts = {
  effects: ["onMount", "$effect"],
  unmountHooks: ["onDestroy"],
  roots: ["mount", "hydrate"],
  creators: ["$state", "writable"],
  injectors: ["getContext", "$props"],
};
