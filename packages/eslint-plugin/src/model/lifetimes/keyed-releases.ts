// A source that takes a key with each listener, and removes all those of one key: `bus.removeOwner(key)`.
import ts from "typescript";
import { RELEASING_FUNCTION } from "../../catalog/conventions.js";
import { indexOf } from "../../program/file-index.js";
import { addTo } from "../../program/groups.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { methodCallOf } from "../../program/syntax.js";
import type { Subscription } from "../subscriptions/listener-calls.js";

/** The calls in a subscription's own file that release its key. */
export function keyedReleasesOf(project: Project, subscription: Subscription): ts.CallExpression[] {
  const { source } = subscription;
  return keysOf(subscription).flatMap(
    (key) => releasesIn(project, source.getSourceFile()).get(`${keyOf(project, source)} ${key}`) ?? [],
  );
}

export function releasesKeyOf(subscription: Subscription, call: ts.CallExpression): boolean {
  const key = keyReleasedBy(call);
  return key !== undefined && keysOf(subscription).includes(key);
}

const releasesIn = memoize((project, file: ts.SourceFile): ReadonlyMap<string, ts.CallExpression[]> => {
  const releases = new Map<string, ts.CallExpression[]>();
  for (const call of indexOf(file).calls) {
    const [key, receiver] = [keyReleasedBy(call), methodCallOf(call)?.receiver];
    if (key !== undefined && receiver) addTo(releases, `${keyOf(project, receiver)} ${key}`, call);
  }
  return releases;
});

function keysOf({ call, listener }: Subscription): string[] {
  const others = listener ? call.arguments.filter(({ pos }) => pos >= listener.end) : [];
  return others.filter((argument) => !ts.isObjectLiteralExpression(argument)).map((key) => key.getText());
}

function keyReleasedBy(call: ts.CallExpression): string | undefined {
  const isRelease = call.arguments.length === 1 && RELEASING_FUNCTION.test(methodCallOf(call)?.name ?? "");
  return isRelease ? call.arguments[0]?.getText() : undefined;
}
