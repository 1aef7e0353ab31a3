import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "./support/bundle.js";

const onPath = (name) => (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name));
const executablePath =
  process.env.CHROME_PATH ?? ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);

async function serve() {
  const built = path.join(import.meta.dirname, "../dist/esm");
  const modules = readdirSync(built, { recursive: true }).filter((name) => name.endsWith(".js"));
  const files = new Map([
    ["/", '<!doctype html><body><script type="module" src="/page.js"></script>'],
    ["/page.js", readFileSync(path.join(import.meta.dirname, "fixtures/browser/page.js"))],
    [
      "/libraries.js",
      await bundle(`
      export { createElement, useSyncExternalStore } from "react";
      export { flushSync } from "react-dom";
      export { createRoot } from "react-dom/client";
      export { EventEmitter } from "eventemitter3";`),
    ],
    ...modules.map((name) => [`/dist/esm/${name.replaceAll(path.sep, "/")}`, readFileSync(path.join(built, name))]),
  ]);
  const server = createServer(({ url }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, {
      "content-type": url === "/" ? "text/html" : "text/javascript",
      "content-security-policy": "default-src 'self'",
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test("the built package runs in Chromium under a policy that forbids eval", async ({ skip }) => {
  if (!executablePath) {
    const reason = "The browser test needs Chromium on PATH or in CHROME_PATH.";
    console.warn(reason);
    skip(reason);
  }
  const url = await serve();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  expect(JSON.parse(await page.textContent("output"))).toEqual({
    evalIsForbidden: "EvalError",
    errorsReachTheWindow: ["after", "reported"],
    capturingListenersEndWithTheirScope: ["capture", "target"],
    dropIn: ["first", "second"],
    react: { texts: ["2", "3"], opened: 1, listeners: 0 },
    leaks: [["leaked", true]],
  });
});
