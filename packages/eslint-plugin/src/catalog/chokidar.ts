import type { Facts } from "./facts.js";

export const facts: Facts = {
  resources: [
    { noun: "file watcher", makers: ["watch"], packages: ["chokidar"], startsWith: "listener", method: "close" },
  ],
};
