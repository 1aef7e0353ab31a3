import type { Facts } from "./facts.js";

export const facts: Facts = {
  restarting: [
    {
      base: /^Scene$/,
      methods: ["init", "create"],
      restarts: ["restart", "start"],
      lasting: ["events", "game", "scale", "registry"],
    },
  ],
};
