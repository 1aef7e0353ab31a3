import type { Facts } from "./facts.js";

export const facts: Facts = { runOnce: ["describe", "it", "test", /^(before|after)(Each|All)?$/] };
