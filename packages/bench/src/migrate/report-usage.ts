// Loaded into a measured process with --import.
import fs from "node:fs";

process.on("exit", () => fs.writeSync(2, `\npeak-memory-kB ${process.resourceUsage().maxRSS}\n`));
