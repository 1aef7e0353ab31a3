// A new variable or field, through which a value gets from where it is made to a teardown.
import ts from "typescript";
import { isInstanceScript } from "../../model/lifetimes/templates.js";
import { indexOf } from "../../program/file-index.js";
import type { Project } from "../../program/project.js";
import { contains } from "../../program/syntax.js";
import { insertAfter, insertBefore, type TextEdit } from "../edits.js";
import { insertLinesBefore } from "../lines.js";
import { freeName } from "../members.js";
import { styleOf } from "../style.js";
import { thisOwnerOf } from "./moving.js";
import { newField } from "./teardowns.js";

export interface Store {
  readonly text: string;
  readonly edit: TextEdit;
}

/** Something that code at `site` can write and code at `place` can read. It starts as `initial`, or as `undefined`. */
export function newStore(
  project: Project,
  site: ts.Node,
  place: ts.Node,
  stem: string,
  type: string,
  initial?: string,
): Store | undefined {
  const file = site.getSourceFile();
  const { isTypeScript, semicolon } = styleOf(file);
  const annotation = isTypeScript ? `: ${type}${initial ? "" : " | undefined"}` : "";
  const rest = annotation + (initial ? ` = ${initial}` : "");
  const common = ts.findAncestor(
    site,
    (outer) =>
      (ts.isBlock(outer) || ts.isSourceFile(outer) || ts.isClassLike(outer) || ts.isObjectLiteralExpression(outer)) &&
      contains(outer, place),
  );
  if (common && ts.isClassLike(common)) {
    return thisOwnerOf(site) === common && thisOwnerOf(place) === common
      ? newField(project, common, stem, rest, initial !== undefined)
      : undefined;
  }
  // A module's variable would be shared by all the subscribers.
  const isOwn = common && (ts.isBlock(common) || (ts.isSourceFile(common) && isInstanceScript(site)));
  const first = isOwn
    ? (common as ts.Block).statements.find((statement) => contains(statement, site) || contains(statement, place))
    : undefined;
  if (!first) return undefined;
  const name = freeName([stem], (candidate) => indexOf(file).names.has(candidate));
  return { text: name, edit: insertLinesBefore(first, [`${initial ? "const" : "let"} ${name}${rest}${semicolon}`]) };
}

export function storeValue(value: ts.Expression, store: string): TextEdit[] {
  const standsAlone = ts.isExpressionStatement(value.parent);
  return standsAlone
    ? [insertBefore(value, `${store} = `)]
    : [insertBefore(value, `(${store} = `), insertAfter(value, ")")];
}
