import type { Facts } from "./facts.js";

export const facts: Facts = {
  // A second handler for one channel throws.
  registrations: [{ name: "handle", packages: ["electron"], event: 0, listener: 1, remover: "removeHandler" }],
  terminalEvents: ["closed", "destroyed", "quit", "will-quit", "before-quit"],
  oneTimeEvents: ["ready-to-show", "will-finish-launching"],
};
