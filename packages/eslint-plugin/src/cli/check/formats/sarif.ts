import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { manifest } from "../../../manifest.js";
import { NAMESPACE, PRESETS } from "../../../presets.js";
import { rules } from "../../../rules/index.js";
import { relativePath } from "../../paths.js";
import type { Place, Report, Result } from "../results.js";
import { repositoryRoot } from "./repository.js";
import { RULE_HELP, type RuleHelp } from "./rule-help.js";

const ROOT = "%SRCROOT%";
const NOT_CHECKED = `${NAMESPACE}/not-checked`;
const NOT_CHECKED_HELP = {
  harm: "The file could not be read or parsed, so its event faults are unknown.",
  remedy: "Correct what the message names, or leave the file out with `--ignore-pattern`.",
};

/** SARIF 2.1.0, which code scanning services read. */
export function sarif(results: readonly Result[]): string {
  const root = repositoryRoot();
  const described = Object.entries(rules).map(([name, { meta }]) =>
    ruleOf(`${NAMESPACE}/${name}`, meta.docs?.description ?? name, RULE_HELP[name]),
  );
  const notChecked = ruleOf(NOT_CHECKED, "A file that could not be checked", NOT_CHECKED_HELP);
  const run = {
    tool: { driver: { name: NAMESPACE, version: manifest.version, rules: [...described, notChecked] } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(`${root}/`).href } },
    columnKind: "utf16CodeUnits",
    results: results.flatMap((result) => resultsOf(result, root)),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

function ruleOf(id: string, description: string, help: RuleHelp | undefined): object {
  const text = help ? `${help.harm}\n\n${help.remedy}` : `${description}.`;
  return {
    id,
    shortDescription: { text: description },
    fullDescription: { text: help?.harm ?? text },
    help: { text, markdown: text },
    defaultConfiguration: { level: PRESETS.recommended[id] === "warn" ? "warning" : "error" },
    properties: { tags: [Object.hasOwn(PRESETS.bugs, id) ? "correctness" : "maintainability"] },
  };
}

function resultsOf({ filePath, messages }: Result, root: string): object[] {
  const occurrences = new Map<string, number>();
  return messages.map((report) => {
    const { ruleId, severity, line, column, endLine = line, endColumn = column, details } = report;
    const hash = hashOf(report, relativePath(root, filePath));
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    // Installed packages are not in the repository, so a service could not show their lines.
    const related = (details?.related ?? []).filter(
      ({ file }) => !/(^|\/)(node_modules|\.\.)\//.test(relativePath(root, file)),
    );
    // GitHub shows a related location only where the message links to it.
    const links = related.map(({ text }, index) => `\n[${text.replace(/[\\[\]]/g, "\\$&")}](${index + 1})`);
    return {
      ruleId: ruleId ?? NOT_CHECKED,
      level: severity === 2 ? "error" : "warning",
      message: { text: report.message.replaceAll("](", "\\](") + links.join("") },
      locations: [locationOf({ file: filePath, line, column, endLine, endColumn }, root)],
      relatedLocations: related.map((place, index) => ({
        id: index + 1,
        ...locationOf(place, root),
        message: { text: place.text },
      })),
      partialFingerprints: { primaryLocationLineHash: `${hash}:${occurrence}` },
    };
  });
}

/** An alert stays the same one when its line moves or is indented anew. Messages name lines, so they play no part. */
function hashOf({ ruleId, details }: Report, file: string): string {
  const identity = [file, ruleId, details?.lineText.replace(/\s/g, "")];
  return createHash("sha256").update(identity.join("\0")).digest("hex").slice(0, 16);
}

function locationOf({ file, line, column, endLine, endColumn }: Place, root: string): object {
  const uri = relativePath(root, file).split("/").map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT }, region } };
}
