// Loaded into a measured process with --import.
import fs from "node:fs";

process.on("exit", () => fs.writeSync(2, `\nresource-usage ${JSON.stringify(process.resourceUsage())}\n`));
