import type { Facts } from "./facts.js";

/** Its `on` and `off` take a list of names in one string. */
export const JQUERY_TYPE = "JQuery";

export const facts: Facts = { adapters: ["$", "jQuery"] };
