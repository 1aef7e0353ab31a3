// Reading every listener of an emitter takes far longer than an editor can wait on each keystroke.
import ts from "typescript";
import { memoizeByFile } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { declaredName, forEachDescendant, isAssignment, isMemberAccess, lastName } from "../../program/syntax.js";
import type { Reliance } from "./reliance.js";

interface Finding {
  readonly files: readonly ts.SourceFile[];
  readonly reliance: Reliance;
}

/** By compiler options, which an editor keeps for as long as a project is open, and then by emitter. */
const findings = new WeakMap<object, Map<string, Finding>>();

/** What was found before an edit, if that left alone all that the finding can rest on. */
export function recalled({ project, files }: Reach, emitter: string, find: () => Reliance): Reliance {
  const options = project.program.getCompilerOptions();
  const known = findings.get(options) ?? new Map<string, Finding>();
  findings.set(options, known);
  const last = known.get(emitter);
  const isSame = (file: ts.SourceFile, index: number): boolean => {
    const old = last?.files[index];
    return file === old || (file.fileName === old?.fileName && outlineOf(file) === outlineOf(old));
  };
  // A report names its obstacle's line, which may have moved.
  const moved = last?.reliance.obstacle && !files.includes(last.reliance.obstacle.node.getSourceFile());
  const reliance = last && !moved && last.files.length === files.length && files.every(isSame) ? last.reliance : find();
  known.set(emitter, { files, reliance });
  return reliance;
}

/** A file's imports, functions, calls, assignments, conditions and throws, without its comments, types and other values. */
const outlineOf = memoizeByFile((file): string => {
  const parts: (string | number | undefined)[] = [];
  forEachDescendant(file, (node) => {
    if (ts.isCallOrNewExpression(node)) parts.push(...[node.expression, ...(node.arguments ?? [])].map(wordOf), ";");
    else if (ts.isFunctionLike(node)) parts.push(node.kind, declaredName(node) ?? declaredName(node.parent));
    else if (isAssignment(node)) parts.push(wordOf(node.left), wordOf(node.right));
    else if (ts.isVariableDeclaration(node) && node.initializer) parts.push(wordOf(node.initializer));
    else if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) parts.push(node.getText(file));
    else if (ts.isIfStatement(node)) parts.push(node.expression.getText(file));
    else if (ts.isBlock(node)) parts.push(node.statements.length);
    else if (MARKS.has(node.kind)) parts.push(node.kind);
  });
  return parts.join();
});

/** `a.b.on` and `a.c.on` differ. What a call in a chain is given has its own place in the outline. */
function wordOf(value: ts.Expression): string {
  if (ts.isStringLiteralLike(value)) return value.text;
  return isMemberAccess(value) ? `${wordOf(value.expression)}.${lastName(value)}` : lastName(value);
}

const MARKS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ThrowStatement,
  ts.SyntaxKind.CatchClause,
  ts.SyntaxKind.AwaitExpression,
  ts.SyntaxKind.AsyncKeyword,
  ts.SyntaxKind.HeritageClause,
]);
