import ts from "typescript";
import { memoizeByFile } from "./project.js";
import { forEachDescendant, isAssignment } from "./syntax.js";

/** The nodes of a file that analyses start from, in source order. Syntax only, so it is valid as long as the file is. */
export interface FileIndex {
  readonly calls: readonly ts.CallExpression[];
  readonly constructions: readonly ts.NewExpression[];
  readonly assignments: readonly ts.BinaryExpression[];
  /** `instanceof` and `in`. */
  readonly typeTests: readonly ts.BinaryExpression[];
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** Identifiers, private names and string literals by their text: where a symbol's references can be. */
  readonly names: ReadonlyMap<string, readonly NameNode[]>;
}

export type NameNode = ts.MemberName | ts.StringLiteralLike;

const TYPE_TESTS: ReadonlySet<ts.SyntaxKind> = new Set([ts.SyntaxKind.InstanceOfKeyword, ts.SyntaxKind.InKeyword]);

export const indexOf = memoizeByFile(buildIndex);

function buildIndex(file: ts.SourceFile): FileIndex {
  const calls: ts.CallExpression[] = [];
  const constructions: ts.NewExpression[] = [];
  const assignments: ts.BinaryExpression[] = [];
  const typeTests: ts.BinaryExpression[] = [];
  const classes: ts.ClassLikeDeclaration[] = [];
  const names = new Map<string, NameNode[]>();
  forEachDescendant(file, (node) => {
    if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) {
      const namesakes = names.get(node.text);
      if (namesakes) namesakes.push(node);
      else names.set(node.text, [node]);
    } else if (ts.isCallExpression(node)) calls.push(node);
    else if (ts.isNewExpression(node)) constructions.push(node);
    else if (ts.isClassLike(node)) classes.push(node);
    else if (isAssignment(node)) assignments.push(node);
    else if (ts.isBinaryExpression(node) && TYPE_TESTS.has(node.operatorToken.kind)) typeTests.push(node);
  });
  return { calls, constructions, assignments, typeTests, classes, names };
}
