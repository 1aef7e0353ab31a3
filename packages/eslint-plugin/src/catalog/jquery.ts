import type { Facts } from "./facts.js";

export const facts: Facts = { adapters: ["$", "jQuery"] };
