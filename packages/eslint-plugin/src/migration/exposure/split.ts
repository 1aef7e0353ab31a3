// Splits a public Dispatcher in two: a private one under a new name, and its view under the old.
import ts from "typescript";
import { bindingNameOf, classOfField, storedValuesOf } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { isWithin } from "../../model/ownership/classes.js";
import { hiddenConsumerOf, isTakenBySubclass, onlyListens } from "../../model/ownership/consumers.js";
import type { Exposure } from "../../model/ownership/exposures.js";
import { memoize, type Project } from "../../program/project.js";
import { programReach, usesIn } from "../../program/reach.js";
import { assignmentTo, contains, hasModifier, isThis } from "../../program/syntax.js";
import { insertAfter, replaceNode, type TextEdit } from "../edits.js";
import type { Imports } from "../imports.js";
import { attachedComments, insertLinesAfter } from "../lines.js";
import { freeName, takenMemberNames } from "../members.js";
import { styleOf } from "../style.js";
import { annotationOf, viewAnnotation } from "./view-types.js";

/** Edits that hand out the view, or the use that is in their way. Neither if there is no rewrite for this shape. */
export interface Rewrite {
  readonly edits?: readonly TextEdit[];
  readonly obstacle?: ts.Node;
}

export function splitVariable(
  project: Project,
  exposure: Exposure,
  variable: ts.Declaration,
  imports: Imports,
): Rewrite {
  if (!ts.isVariableDeclaration(variable) || variable.initializer !== exposure.value) return {};
  const statement = variable.parent.parent;
  const isConstant = ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const;
  if (!isConstant || !ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1) return {};
  const file = statement.getSourceFile();
  const owners = usesIn(programReach(project), variable).filter((use) => !onlyListens(project, use));
  const obstacle =
    owners.find((use) => use.getSourceFile() !== file || !ts.isIdentifier(use)) ?? hiddenConsumerOf(project, variable);
  if (obstacle) return { obstacle };
  const annotation = publicAnnotation(project, exposure, variable, imports);
  if (annotation === undefined) return { obstacle: variable.type };

  const name = variable.name.getText();
  const hidden = freeName([name + suffixOf(exposure)], (candidate) => indexOf(file).names.has(candidate));
  const keyword = statement.modifiers ? "export " : "";
  const view = `${keyword}const ${name}${annotation} = ${hidden}.${exposure.ownerType.viewMember}`;
  const rename = (use: ts.Node): TextEdit =>
    ts.isShorthandPropertyAssignment(use.parent) ? insertAfter(use, `: ${hidden}`) : replaceNode(use, hidden);
  const { removal, lines } = takeDocumentation(statement);
  return {
    edits: [
      { ...removal, end: variable.parent.getStart() },
      ...[variable.name, ...owners].map(rename),
      insertLinesAfter(statement, [...lines, view + styleOf(file).semicolon]),
    ],
  };
}

export function splitField(project: Project, exposure: Exposure, field: ts.Declaration, imports: Imports): Rewrite {
  const owner = classOfField(field);
  const name = bindingNameOf(field) ?? "";
  const setUp = setUpOf(project, exposure, field);
  // A class expression's type cannot be exported once it has private members.
  if (!owner || !ts.isClassDeclaration(owner) || !setUp) return {};
  const file = owner.getSourceFile();
  const isStatic = hasModifier(field, ts.ModifierFlags.Static);
  const self = isStatic ? owner.name?.text : "this";
  if (self === undefined) return {};
  const owners = usesIn(programReach(project), field).filter((use) => !onlyListens(project, use));
  const isRenamable = (use: ts.Expression): use is ts.PropertyAccessExpression =>
    ts.isPropertyAccessExpression(use) &&
    use.getSourceFile() === file &&
    (contains(owner, use) || (isThis(use.expression) && isWithin(project, use, owner)));
  const obstacle = owners.find((use) => !isRenamable(use)) ?? hiddenConsumerOf(project, field);
  if (obstacle) return { obstacle };
  const annotation = publicAnnotation(project, exposure, field, imports);
  if (annotation === undefined) return { obstacle: annotationOf(field) };

  const isInherited = owners.some((use) => !contains(owner, use));
  const { keyword, hidden } = hiddenNameOf(project, owner, field, suffixOf(exposure), { isInherited, isStatic });
  const { semicolon } = styleOf(file);
  const view = `${self}.${hidden}.${exposure.ownerType.viewMember}`;
  const edits = owners.filter(isRenamable).map((use) => replaceNode(use.name, hidden));
  if (ts.isExpressionStatement(setUp)) edits.push(insertLinesAfter(setUp, [`${self}.${name} = ${view}${semicolon}`]));
  if (ts.isPropertyDeclaration(field)) {
    const modifiers = file.text.slice(field.getStart(), field.name.getStart());
    const { removal, lines } = takeDocumentation(field);
    const declaration = `${modifiers}${name}${annotation}${setUp === field ? ` = ${view}` : ""}${semicolon}`;
    edits.push(
      { ...removal, end: field.name.end, text: keyword + modifiers.replace(/^public\s+/, "") + hidden },
      insertLinesAfter(field, [...lines, declaration]),
    );
  }
  return { edits };
}

/** The initialised field, or the constructor's statement, that gives a plain field its only value. */
function setUpOf(project: Project, { value }: Exposure, field: ts.Declaration): ts.Node | undefined {
  if (storedValuesOf(project, field).length !== 1) return undefined;
  if (ts.isPropertyDeclaration(field)) {
    const isSpecial = field.modifiers?.some((modifier) => !PLAIN_MODIFIERS.has(modifier.kind));
    if (isSpecial || field.questionToken || field.exclamationToken || !ts.isIdentifier(field.name)) return undefined;
    if (field.initializer) return field.initializer === value ? field : undefined;
  } else if (!ts.isBinaryExpression(field)) return undefined;
  const { parent } = value;
  const isAssigned = ts.isBinaryExpression(parent) && assignmentTo(parent.left)?.right === value;
  const statement = parent.parent;
  const isInConstructor = ts.isExpressionStatement(statement) && ts.isConstructorDeclaration(statement.parent.parent);
  return isAssigned && isInConstructor ? statement : undefined;
}

const PLAIN_MODIFIERS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.PublicKeyword,
  ts.SyntaxKind.StaticKeyword,
  ts.SyntaxKind.ReadonlyKeyword,
]);

function hiddenNameOf(
  project: Project,
  owner: ts.ClassDeclaration,
  field: ts.Declaration,
  suffix: string,
  { isInherited, isStatic }: { isInherited: boolean; isStatic: boolean },
): { keyword: string; hidden: string } {
  const name = bindingNameOf(field) ?? "";
  const { privacy, isTypeScript } = styleOf(owner.getSourceFile());
  const taken = takenMemberNames(project, owner);
  // A `#name` cannot be read through a subclass or a Proxy, so it is used only in a class that already has one.
  const hashed = hasHashNames(project, owner);
  const useHash = privacy === "hash" && hashed && ts.isPropertyDeclaration(field) && !isInherited && !isStatic;
  const prefix = useHash ? "#" : privacy === "underscore" || !isTypeScript ? "_" : "";
  const hidden = freeName(
    [prefix + name, prefix + name + suffix],
    (candidate) => taken.has(candidate) || (!useHash && isTakenBySubclass(project, owner, candidate)),
  );
  return { keyword: useHash || !isTypeScript ? "" : isInherited ? "protected " : "private ", hidden };
}

const hasHashNames = memoize((_project, owner: ts.ClassDeclaration): boolean =>
  owner.members.some((member) => member.name && ts.isPrivateIdentifier(member.name)),
);

function suffixOf({ ownerType }: Exposure): string {
  return ownerType.name.replace(/^Event/, "");
}

/** `: Subscribable<Args>` if the Dispatcher's type is written out; nothing if it is written in a way we cannot turn. */
function publicAnnotation(
  project: Project,
  { ownerType }: Exposure,
  declaration: ts.Declaration,
  imports: Imports,
): string | undefined {
  const annotation = annotationOf(declaration);
  if (!annotation) return "";
  const view = viewAnnotation(project, annotation, ownerType, imports);
  return view === undefined ? undefined : `: ${view}`;
}

/** A doc comment describes the event to its subscribers, so it moves to the public name. */
function takeDocumentation(node: ts.Node): { removal: TextEdit; lines: string[] } {
  const file = node.getSourceFile();
  const comment = attachedComments(node).at(-1);
  const text = comment ? file.text.slice(comment.pos, comment.end) : "";
  const isMoved = comment !== undefined && text.startsWith("/**") && !/@type\b/.test(text);
  const start = isMoved ? comment.pos : node.getStart();
  const lines = isMoved ? text.split(/\r?\n/).map((line) => line.trim().replace(/^\*/, " *")) : [];
  return { removal: { file, start, end: node.getStart(), text: "" }, lines };
}
