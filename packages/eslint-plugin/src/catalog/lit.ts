import type { Facts } from "./facts.js";

export const facts: Facts = {
  components: [
    { teardown: "disconnectedCallback", base: /^(Lit|Reactive)Element$/ },
    { teardown: "hostDisconnected", methods: ["hostConnected"] },
  ],
  adopters: ["addController"],
  mountMethods: ["hostConnected", "firstUpdated"],
  updateMethods: ["willUpdate", "updated", "hostUpdate", "hostUpdated"],
  teardownMethods: ["hostDisconnected"],
  inputDecorators: ["property", "consume"],
  viewDecorators: ["query", "queryAll"],
  ownMembers: ["renderRoot"],
};
