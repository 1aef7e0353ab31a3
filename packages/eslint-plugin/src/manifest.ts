import fs from "node:fs";
import path from "node:path";

/** This package's own name and version. */
export const manifest = JSON.parse(fs.readFileSync(path.join(__dirname, "../package.json"), "utf8")) as {
  readonly name: string;
  readonly version: string;
};
