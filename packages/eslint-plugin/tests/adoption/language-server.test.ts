import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { RAW_EMITTER } from "../support/snippets.js";
import { CONFIG, INSTALL_ESLINT, newUser } from "./user.js";

/** Starts VS Code's ESLint server in a project, and answers its questions as the editor would. */
async function startServer(root) {
  const rpc = createRequire(path.join(root, "package.json"))("vscode-jsonrpc/node");
  const script = path.join(root, "node_modules/.bin/vscode-eslint-language-server");
  const server = spawn(process.execPath, [script, "--stdio"], { cwd: root, env: { ...process.env, CI: "" } });
  onTestFinished(() => server.kill());
  const connection = rpc.createMessageConnection(server.stdout, server.stdin);
  const workspaceFolder = { uri: pathToFileURL(root).href, name: "project" };
  const settings = {
    ...{ validate: "on", run: "onType", workspaceFolder, nodePath: null, experimental: {}, problems: {} },
    ...{
      rulesCustomizations: [],
      codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    },
  };
  connection.onRequest("workspace/configuration", ({ items }) => items.map(() => settings));
  connection.onRequest("client/registerCapability", () => null);
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  return connection;
}

it("an ESLint language server goes from a diagnostic on an unsaved buffer to an applied quick fix", async () => {
  const user = newUser({ "src/door.ts": "export {};\n", "eslint.config.mjs": CONFIG });
  user.run(
    `${INSTALL_ESLINT.trim()} @types/node@20 vscode-langservers-extracted@4.10 vscode-jsonrpc@8 vscode-languageserver-textdocument@1`,
  );
  user.follow("From tarballs with npm");
  const { TextDocument } = createRequire(path.join(user.root, "package.json"))("vscode-languageserver-textdocument");
  const server = await startServer(user.root);
  const uri = pathToFileURL(path.join(user.root, "src/door.ts")).href;
  const diagnose = async () => (await server.sendRequest("textDocument/diagnostic", { textDocument: { uri } })).items;

  await server.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version: 1, text: RAW_EMITTER },
  });
  const diagnostics = await diagnose();
  expect(diagnostics).toMatchObject([{ code: "event-safety/no-raw-emitter", range: { start: { line: 4 } } }]);

  const [{ command }] = await server.sendRequest("textDocument/codeAction", {
    textDocument: { uri },
    range: diagnostics[0].range,
    context: { diagnostics, only: ["quickfix"] },
  });
  let text;
  server.onRequest("workspace/applyEdit", ({ edit }) => {
    text = TextDocument.applyEdits(
      TextDocument.create(uri, "typescript", 1, RAW_EMITTER),
      edit.documentChanges[0].edits,
    );
    return { applied: true };
  });
  await server.sendRequest("workspace/executeCommand", command);
  expect(text).toContain("class Door extends SafeEventEmitter");

  await server.sendNotification("textDocument/didChange", {
    textDocument: { uri, version: 2 },
    contentChanges: [{ text }],
  });
  expect(await diagnose()).toEqual([]);
});
