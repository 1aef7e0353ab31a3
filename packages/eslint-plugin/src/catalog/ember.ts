import type { Facts } from "./facts.js";

export const facts: Facts = {
  components: [{ teardown: "willDestroyElement", methods: ["didInsertElement"] }],
  mountMethods: ["didInsertElement"],
  teardownMethods: ["willDestroyElement"],
};
