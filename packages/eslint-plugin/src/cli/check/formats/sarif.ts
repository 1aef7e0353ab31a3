import { pathToFileURL } from "node:url";
import type { ESLint, Linter } from "eslint";
import { manifest } from "../../../manifest.js";
import { NAMESPACE } from "../../../presets.js";
import { rules } from "../../../rules/index.js";
import { relativePath } from "../../paths.js";
import { repositoryRoot } from "./repository.js";

const ROOT = "%SRCROOT%";
const NOT_CHECKED = { id: `${NAMESPACE}/not-checked`, shortDescription: { text: "A file that could not be checked" } };

/** SARIF 2.1.0, which code scanning services read. */
export function sarif(results: readonly ESLint.LintResult[]): string {
  const root = repositoryRoot();
  const described = Object.entries(rules).map(([name, { meta }]) => ({
    id: `${NAMESPACE}/${name}`,
    shortDescription: { text: meta.docs?.description ?? name },
  }));
  const run = {
    tool: { driver: { name: NAMESPACE, version: manifest.version, rules: [...described, NOT_CHECKED] } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(`${root}/`).href } },
    columnKind: "utf16CodeUnits",
    results: results.flatMap(({ filePath, messages }) => {
      const uri = relativePath(root, filePath).split("/").map(encodeURIComponent).join("/");
      return messages.map((message) => resultOf(message, uri));
    }),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

function resultOf(
  { ruleId, severity, message, line, column, endLine, endColumn }: Linter.LintMessage,
  uri: string,
): object {
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: ruleId ?? NOT_CHECKED.id,
    level: severity === 2 ? "error" : "warning",
    message: { text: message },
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT }, region } }],
  };
}
