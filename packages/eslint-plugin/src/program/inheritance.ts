// The members that stand for one another: in base classes, in subclasses and in interfaces.
import ts from "typescript";
import { bindingNameOf, classOfField, isPrivateField } from "./bindings.js";
import { addTo } from "./groups.js";
import { memoize, type Project } from "./project.js";
import { namesakesIn, perName, programReach } from "./reach.js";
import { hasModifier } from "./syntax.js";
import { typeOf } from "./types.js";

/** What a member overrides or implements, through which other code can use it too. */
export const declarationsAbove = memoize((project, member: ts.Declaration): readonly ts.Declaration[] => {
  const name = bindingNameOf(member);
  if (name === undefined || isPrivateField(member) || hasModifier(member, ts.ModifierFlags.Static)) return [];
  const container = classOfField(member) ?? member.parent;
  const direct = typesFittedBy(project, container).flatMap((type) => {
    const above = type.getNonNullableType().getProperty(name)?.valueDeclaration;
    return above && above !== member ? [above] : [];
  });
  const isMember = (above: ts.Declaration): boolean => !ts.isObjectLiteralElement(above) || ts.isClassElement(above);
  return [...new Set(direct.filter(isMember).flatMap((above) => [above, ...declarationsAbove(project, above)]))];
});

function typesFittedBy(project: Project, container: ts.Node): readonly ts.Type[] {
  if (ts.isObjectLiteralExpression(container)) return [project.checker.getContextualType(container) ?? []].flat();
  const clauses = ts.isClassLike(container) ? (container.heritageClauses ?? []) : [];
  return clauses.flatMap(({ types }) => types.map((type) => typeOf(project, type)));
}

/** The members of classes and object literals that override or implement one. */
export function declarationsBelow(project: Project, member: ts.Declaration): readonly ts.Declaration[] {
  const name = bindingNameOf(member);
  if (name === undefined || !(ts.isTypeElement(member) || ts.isClassElement(member)) || isPrivateField(member))
    return [];
  return membersByAbove(programReach(project), name).get(member) ?? [];
}

const membersByAbove = perName(({ project }, name): Map<ts.Declaration, ts.Declaration[]> => {
  const below = new Map<ts.Declaration, ts.Declaration[]>();
  for (const node of namesakesIn(programReach(project), name)) {
    const member = node.parent as ts.NamedDeclaration;
    const isMember = ts.isClassElement(member) || ts.isObjectLiteralElement(member) || classOfField(member);
    if (member.name !== node || !isMember) continue;
    for (const above of declarationsAbove(project, member)) addTo(below, above, member);
  }
  return below;
});
