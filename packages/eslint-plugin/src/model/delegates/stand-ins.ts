import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import { typeBehindCast } from "../../program/casts.js";
import { indexOf } from "../../program/file-index.js";
import { holderOf } from "../../program/holders.js";
import { perReach, type Reach } from "../../program/reach.js";
import { rootsOf } from "../../program/roots.js";
import { runnerAround } from "../../program/runs.js";
import { isNullish, isThisOrSuper, unwrap } from "../../program/syntax.js";
import { classesOf, typeOf } from "../../program/types.js";
import { companyOf, mockedFileOf, moduleMocksIn } from "../emitters/module-mocks.js";
import type { Obstacle } from "../obstacle.js";
import { creationOf } from "../once.js";
import type { CallbackUse } from "./callback-uses.js";

/** `(room as any).client = fake`, with the type that the field really has. */
const plantingsIn = perReach(({ project, files }) =>
  files
    .flatMap((file) => indexOf(file).assignments)
    .flatMap(({ left, right }) => {
      const type = isNullish(right) ? undefined : typeBehindCast(project, left);
      return type ? [{ value: right, type }] : [];
    }),
);

/** Any object takes an assignment, but only a real instance has a Dispatcher to subscribe to. */
export function standInFor(reach: Reach, field: ts.Declaration, uses: readonly CallbackUse[]): Obstacle | undefined {
  const { project } = reach;
  const owner = classOfField(field);
  const objects = uses.map(({ access }) => unwrap(access.expression)).filter((object) => !isThisOrSuper(object));
  if (!owner || objects.length === 0) return undefined;
  const isOwner = (type: ts.Type): boolean => classesOf(project, type).includes(owner);
  const impostorsBehind = (value: ts.Expression): ts.Node[] =>
    rootsOf(project, value)
      .map(({ node }) => node)
      .filter((node) => ts.isObjectLiteralExpression(node) || (ts.isNewExpression(node) && isOthers(node)));
  // A collection that holds instances is on their way too.
  const isOthers = (node: ts.NewExpression): boolean =>
    !isOwner(typeOf(project, node)) && !/^(Weak)?(Map|Set|Ref)$|^(Array|Promise)$/.test(node.expression.getText());
  const metBy =
    (among: readonly ts.Node[]) =>
    (node: ts.Node): boolean =>
      among.some((object) => companyOf(reach, node.getSourceFile()).has(object.getSourceFile()));
  const isJustMade = (object: ts.Expression): boolean => {
    const creation = creationOf(project, object);
    return !!creation && runnerAround(creation) === runnerAround(object) && isOwner(typeOf(project, creation));
  };
  const older = objects.filter((object) => !isJustMade(object));
  // A fake is planted in an object that has been constructed.
  const late = older.filter((object) => !ts.isClassLike(runnerAround(object)) || !holderOf(project, object));
  const mocks = reach.files
    .flatMap(moduleMocksIn)
    .filter((mock) => mockedFileOf(project, mock) === owner.getSourceFile())
    .map(({ call }) => call);
  const planted = plantingsIn(reach).flatMap(({ value, type }) => (isOwner(type) ? impostorsBehind(value) : []));
  const node =
    older.flatMap(impostorsBehind).find(metBy(older)) ?? planted.find(metBy(late)) ?? mocks.find(metBy(objects));
  return node && { kind: "stand-in", node };
}
