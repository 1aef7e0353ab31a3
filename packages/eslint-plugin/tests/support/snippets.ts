// Small sources with one known finding each, for tests of everything around the rules.

/** Without the DOM's types, a program loads in half the time. */
export const COMPILER_OPTIONS = {
  lib: ["ES2022"],
  module: "Preserve",
  types: ["node"],
  strict: true,
  skipLibCheck: true,
};
export const TSCONFIG = JSON.stringify({ compilerOptions: COMPILER_OPTIONS });

/** no-unguarded-invoke on line 4: an error with a fix. */
export const UNGUARDED = `export class Job {
  onDone?: () => void;
  finish() {
    this.onDone!();
  }
}
`;

export const GUARDED = UNGUARDED.replace("!()", "?.()");

/** no-raw-emitter on line 5: a warning with a fix. */
export const RAW_EMITTER = `import { EventEmitter } from "node:events";

export class Door extends EventEmitter {
  open() {
    this.emit("opened");
  }
}
`;

/** no-raw-emitter on line 5, until the class in ./door is safe. */
export const SUBCLASS = `import { Door } from "./door.js";

export class BackDoor extends Door {
  slam() {
    this.emit("slammed");
  }
}
`;

/** require-dispose on line 3: an error with no fix. Valid as JavaScript too. */
export const LEAK = `export class Reporter {
  constructor() {
    process.on("warning", () => this.report());
  }
  report() {}
  dispose() {}
}
`;
