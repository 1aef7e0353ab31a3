import ts from "typescript";
import { indexOf } from "../program/file-index.js";
import { memoizeByFile } from "../program/project.js";
import { forEachDescendant, hasModifier } from "../program/syntax.js";

/** How a file is written, so that new code looks like its neighbours. */
export interface Style {
  readonly newline: string;
  /** One level. */
  readonly indent: string;
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  /** Inside the braces of a one-line object or import. */
  readonly padding: " " | "";
  readonly width: number;
  readonly isTypeScript: boolean;
  /** `#name`, `private name` or `private _name`. */
  readonly privacy: "hash" | "keyword" | "underscore";
}

export const styleOf = memoizeByFile(detectStyle);

function detectStyle(file: ts.SourceFile): Style {
  const isTypeScript = !(file.flags & ts.NodeFlags.JavaScriptFile);
  let singleQuotes = 0;
  let semicolons = 0;
  let paddings = 0;
  let indent: string | undefined;
  forEachDescendant(file, (node) => {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      // Text with an apostrophe has double quotes in any style, and the other way round.
      if (!/["']/.test(node.text)) singleQuotes += file.text[node.end - 1] === "'" ? 1 : -1;
    } else if (ts.isExpressionStatement(node) || ts.isVariableStatement(node) || ts.isImportDeclaration(node)) {
      semicolons += file.text[node.end - 1] === ";" ? 1 : -1;
    } else if (ts.isObjectLiteralExpression(node) || ts.isNamedImports(node) || ts.isObjectBindingPattern(node)) {
      const next = file.text.charAt(node.getStart(file) + 1);
      paddings += next === " " ? 1 : /[\s}]/.test(next) ? 0 : -1;
    }
    if (indent === undefined && (ts.isClassElement(node) || ts.isBlock(node.parent)) && startsLine(node)) {
      indent = indentationOf(node).slice(indentationOf(node.parent).length) || undefined;
    }
  });
  return {
    newline: /\r?\n/.exec(file.text)?.[0] ?? "\n",
    indent: indent ?? "  ",
    quote: singleQuotes > 0 ? "'" : '"',
    semicolon: semicolons < 0 ? "" : ";",
    padding: paddings < 0 ? "" : " ",
    width: detectWidth(file.text),
    isTypeScript,
    privacy: isTypeScript
      ? detectPrivacy(file)
      : /this\._/.test(file.text) && !/this\.#/.test(file.text)
        ? "underscore"
        : "hash",
  };
}

function detectPrivacy(file: ts.SourceFile): Style["privacy"] {
  const votes = { hash: 0, keyword: 0, underscore: 0 };
  for (const member of indexOf(file).classes.flatMap((declaration) => declaration.members)) {
    if (!member.name || !ts.isMemberName(member.name)) continue;
    if (ts.isPrivateIdentifier(member.name)) votes.hash++;
    else if (hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier)) {
      votes[member.name.text.startsWith("_") ? "underscore" : "keyword"]++;
    }
  }
  if (votes.hash > votes.keyword + votes.underscore) return "hash";
  return votes.underscore > votes.keyword ? "underscore" : "keyword";
}

/** The narrowest of the usual limits that the file's code keeps to. */
function detectWidth(text: string): number {
  const code = text.split("\n").filter((line) => !/^\s*(\/[/*]|\*)|["'`].{50,}["'`]/.test(line));
  return [80, 100].find((width) => code.length > 100 && code.every((line) => line.trimEnd().length <= width)) ?? 120;
}

export function lineStartIn(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1;
}

/** The white space that opens the line on which a node starts. */
export function indentationOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  return /^[ \t]*/.exec(file.text.slice(lineStartIn(file.text, start), start))?.[0] ?? "";
}

export function startsLine(node: ts.Node): boolean {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  return file.text.slice(lineStartIn(file.text, start), start).trim() === "";
}

/** Any text as a string literal. */
export function quoted(text: string, { quote }: Style): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  return quote === '"' ? `"${escaped}"` : `'${escaped.replace(/\\.|'/g, requote)}'`;
}

function requote(token: string): string {
  if (token === "'") return "\\'";
  return token === '\\"' ? '"' : token;
}
