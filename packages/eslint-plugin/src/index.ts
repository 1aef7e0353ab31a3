import { plugin } from "./plugin.js";

// Node finds a CommonJS module's named exports by reading its text, so `import { configs }` needs these spelled out.
(exports as typeof plugin).configs = plugin.configs;
(exports as typeof plugin).meta = plugin.meta;
(exports as typeof plugin).rules = plugin.rules;

export = plugin;
