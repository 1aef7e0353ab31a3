import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { REPOSITORY } from "../support/command.js";
import { blocksUnder } from "../support/docs.js";
import { PNPM, shell } from "./shell.js";

/** Makes a repository of the working tree as it is now, packs it as the manual says, and installs pnpm beside it. */
export default function setup({ provide }) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "event-safety-adoption-")));
  const clone = path.join(home, "event-safety");
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: REPOSITORY,
  });
  for (const file of listing.toString().split("\0").filter(Boolean)) {
    if (fs.existsSync(path.join(REPOSITORY, file))) fs.cpSync(path.join(REPOSITORY, file), path.join(clone, file));
  }
  shell(clone, "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm Snapshot");
  const [pack] = blocksUnder("getting-started.md", "From tarballs with npm")[0].code.split("\n");
  shell(home, pack, { env: { EVENT_SAFETY: clone } });
  shell(home, `npm install --prefix tools ${PNPM}`);
  provide("clone", clone);
  provide("tools", path.join(home, "tools/node_modules/.bin"));
  return () => fs.rmSync(home, { recursive: true, force: true });
}
