import type { Facts } from "./facts.js";

export const facts: Facts = { passingOperators: ["select", "ofType", "concatLatestFrom"] };
