import type { Facts } from "./facts.js";

export const facts: Facts = {
  components: [{ teardown: "disconnect", module: "@hotwired/stimulus" }],
};
