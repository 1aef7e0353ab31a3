import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

const VSCODE: Library = {
  name: "vscode",
  family: "vscode",
  packages: ["@types/vscode"],
  types: ["EventEmitter"],
  methods: {
    fire: { action: "dispatch", payload: 0 },
  },
};

/** The copies of VS Code's emitter that Monaco, Theia, xterm.js and the language server libraries carry. */
const VSCODE_LIKE: Library = {
  name: "VS Code-like emitter",
  family: "vscode",
  shape: [["event"], ["fire"]],
  methods: VSCODE.methods,
};

export const facts: Facts = {
  libraries: [VSCODE, VSCODE_LIKE],
  registrations: ["registerCommand", "registerTextEditorCommand"].map((name) => ({
    name,
    packages: ["@types/vscode"],
    event: 0,
    listener: 1,
  })),
  runOnRequest: ["registerCommand", "registerTextEditorCommand"],
  parts: ["event"],
  requestMethods: [/^provide[A-Z]/, "getChildren", "getTreeItem"],
  entryFunctions: ["activate"],
  shortLivedTypes: ["CancellationToken", /^Webview(View|Panel)?$/, "QuickInput"],
};
