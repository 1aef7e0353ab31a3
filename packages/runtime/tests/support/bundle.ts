import { build } from "esbuild";

/** Bundles a module for browsers, as a user's build would. An import of one of Node's modules fails it. */
export async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false, ...options });
  return outputFiles[0].text;
}
