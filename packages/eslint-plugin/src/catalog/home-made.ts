// An emitter that a project wrote itself, or one of a library that the catalog does not know.
import { EVENTEMITTER3 } from "./eventemitter3.js";
import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

export const HOME_MADE_EMITTER: Library = {
  name: "home-made emitter",
  family: "emitter",
  shape: [["on", "addListener"], ["emit"], ["off", "removeListener", "removeAllListeners"]],
  methods: EVENTEMITTER3.methods,
};

export const facts: Facts = { libraries: [HOME_MADE_EMITTER] };
