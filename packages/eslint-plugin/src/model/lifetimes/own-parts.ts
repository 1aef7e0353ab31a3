// What looks as if it came from outside, and is the subscriber's own all the same.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { componentOf } from "../../program/components.js";
import { propertyOf } from "../../program/holders.js";
import { decoratorNamesOf, enclosingClass, lastName } from "../../program/syntax.js";

/** `getElementById("save")`, in the file whose markup has that element. */
export function findsOwnElement(query: ts.CallExpression): boolean {
  const [selector] = query.arguments;
  const [name] = (selector && ts.isStringLiteralLike(selector) && /[\w-]+$/.exec(selector.text)) || [];
  const file = query.getSourceFile();
  const attribute = new RegExp(String.raw`\b(id|class|className)\s*=\s*\\?["'\x60]([^"'\x60<>]*\s)?${name}(?![\w-])`);
  return name !== undefined && attribute.test(componentOf(file)?.text ?? file.text);
}

/** A service that each instance of a component gets one of: it provides it, or asks its own element for it. */
export function isOwnService(place: ts.Node, type: string): boolean {
  if (isListed("managedTypes", type) || decoratorNamesOf(place).includes("Self")) return true;
  const owner = enclosingClass(place);
  const metadata = ((owner && ts.getDecorators(owner)) ?? []).flatMap(({ expression }) =>
    ts.isCallExpression(expression) ? expression.arguments.filter(ts.isObjectLiteralExpression) : [],
  );
  return metadata
    .flatMap((literal) => ["providers", "viewProviders", "hostDirectives"].map((key) => propertyOf(literal, key)))
    .some((list) => list && ts.isArrayLiteralExpression(list) && list.elements.map(lastName).includes(type));
}
