// Effects that run until the function that they return is called.
import type { Facts } from "./facts.js";

export const facts: Facts = {
  resources: [
    {
      noun: "effect",
      makers: ["effect"],
      packages: ["@preact/signals-core", "@preact/signals", "@preact/signals-react", "alien-signals"],
      startsWith: "made",
    },
    { noun: "reaction", makers: ["autorun", "reaction"], packages: ["mobx"], startsWith: "made" },
  ],
};
