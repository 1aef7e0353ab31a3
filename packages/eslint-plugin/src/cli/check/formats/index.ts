import { ESLint } from "eslint";
import { github } from "./github.js";
import { sarif } from "./sarif.js";

type Format = (results: ESLint.LintResult[]) => string | Promise<string>;

async function stylish(results: ESLint.LintResult[]): Promise<string> {
  const formatter = await new ESLint({ overrideConfigFile: true }).loadFormatter("stylish");
  const report = await formatter.format(results);
  return `${report || `No findings in ${results.length} ${results.length === 1 ? "file" : "files"}.`}\n`;
}

const json: Format = (results) => `${JSON.stringify(results)}\n`;

export const FORMATS = { stylish, json, sarif, github } satisfies Record<string, Format>;
