import ts from "typescript";
import type { Project } from "./project.js";
import { perReach } from "./reach.js";
import { resolveAliases } from "./symbols.js";
import { descendantsOf, isMemberAccess, memberName, unwrap } from "./syntax.js";
import { typeOf } from "./types.js";

/** Of `a as unknown as B`, only the outer cast. */
export const castsIn = perReach(({ files }): readonly ts.AssertionExpression[] =>
  files
    .flatMap((file) => descendantsOf(file, ts.isAssertionExpression))
    .filter(({ parent }) => !ts.isAssertionExpression(parent)),
);

export function propertyTypeOf({ checker }: Project, type: ts.Type, name: string): ts.Type | undefined {
  const property = type.getNonNullableType().getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** The type that `engine` really has in `(room as any).engine`, which is how tests reach private fields. */
export function typeBehindCast(project: Project, expression: ts.Expression): ts.Type | undefined {
  const access = unwrap(expression);
  if (!isMemberAccess(access)) return undefined;
  const object = resolveAliases(project, access.expression);
  const holder = typeBehindCast(project, object) ?? typeOf(project, object);
  return holder === typeOf(project, access.expression)
    ? undefined
    : propertyTypeOf(project, holder, memberName(access) ?? "");
}
