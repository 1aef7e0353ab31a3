import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../paths.js";

/** Code hosts look a path up from the repository's root, wherever in it the job ran. */
export function repositoryRoot(): string {
  return foldersUpFrom(process.cwd()).find((folder) => fs.existsSync(path.join(folder, ".git"))) ?? process.cwd();
}
