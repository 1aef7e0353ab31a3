import { rules } from "./rules/index.js";

export const plugin = { rules };
