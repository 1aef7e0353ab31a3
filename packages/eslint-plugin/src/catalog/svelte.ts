import type { Facts } from "./facts.js";

/** Given a value and a function, these run that for a first subscriber, and what it returns after the last. */
export const STORE_MAKER = /^(readable|writable)$/;
export const STORE_MODULE = "svelte/store";

export const facts: Facts = {
  effects: ["onMount", "$effect"],
  unmountHooks: ["onDestroy"],
  roots: ["mount", "hydrate"],
  creators: ["$state", "writable"],
  injectors: ["getContext", "$props"],
};
