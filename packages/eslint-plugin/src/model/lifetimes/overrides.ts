// A teardown that overrides another, and never calls it, leaves all that the other would end.
import ts from "typescript";
import { codeReachedFrom, isReachedFrom, stepAround, targetOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { declarationsAbove } from "../../program/inheritance.js";
import { conditionsOf } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { frequencyOfRunner } from "../../program/runs.js";
import {
  descendantsOf,
  enclosingClass,
  extendsClauseOf,
  isMemberAccess,
  isResultUnused,
  isThis,
  isThisOrSuper,
  lastName,
  memberName,
  methodCallOf,
  type MemberAccess,
} from "../../program/syntax.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { subscriptionsIn } from "../subscriptions/subscriptions.js";
import { endsOf } from "./ends.js";
import { isFinalName, isSetUp, memberAround, memberNameOf } from "./objects.js";
import { isLongLived } from "./origins.js";
import { SCHEDULE } from "./schedule.js";
import { situationOf } from "./situation.js";
import { isBounded } from "./triggers.js";

export interface SkippedTeardown {
  readonly override: ts.MethodDeclaration;
  readonly base: Implementation;
  /** One of the subscriptions that stay. */
  readonly subscription: Subscription;
}

export function skippedTeardownsIn(project: Project, file: ts.SourceFile): SkippedTeardown[] {
  return indexOf(file)
    .classes.filter(extendsClauseOf)
    .flatMap((owner) =>
      owner.members
        .filter(ts.isMethodDeclaration)
        .filter((method) => isFinalName(project, memberNameOf(method)))
        .flatMap((method) => skippedBy(project, owner, method) ?? []),
    );
}

function skippedBy(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  override: ts.MethodDeclaration,
): SkippedTeardown | undefined {
  const name = memberNameOf(override);
  const callsBase = (access: MemberAccess): boolean =>
    isThisOrSuper(access.expression) && !isThis(access.expression) && memberName(access) === name;
  if (!override.body || descendantsOf(owner, isMemberAccess).some(callsBase)) return undefined;
  const base = declarationsAbove(project, override).find(hasBody);
  if (!base || !ts.isClassLike(base.parent) || /\.prototype\b/.test(override.getText())) return undefined;
  const ended = membersUsedBy(project, base);
  // It may do the same by itself.
  if ([...membersUsedBy(project, override)].some((member) => ended.has(member))) return undefined;
  const isLeft = (subscription: Subscription): boolean => {
    const situation = situationOf(project, subscription);
    return isLongLived(situation.origin) && !subscription.once && situation.chain?.end !== "values";
  };
  const subscription = [
    ...subscriptionsOf(project, base.parent).filter((each) => isSetUpAndEndedBy(project, each, base, owner)),
    ...subscriptionsOf(project, owner).filter((each) => isLeftTo(project, each, ended)),
  ].find(isLeft);
  if (!subscription || isBounded(frequencyOfRunner(project, SCHEDULE, owner))) return undefined;
  return { override, base, subscription };
}

function subscriptionsOf(project: Project, owner: ts.Node): Subscription[] {
  return subscriptionsIn(project, owner.getSourceFile()).filter(({ call }) => enclosingClass(call) === owner);
}

/** The members of `this` that some code, and what it calls, uses. */
function membersUsedBy(project: Project, code: ts.Node): Set<string> {
  const accesses = [...codeReachedFrom(project, code)].flatMap((each) => descendantsOf(each, isMemberAccess));
  return new Set(accesses.filter(({ expression }) => isThis(expression)).flatMap((each) => memberName(each) ?? []));
}

/** The base class subscribes for every instance, and only its teardown ends that. */
function isSetUpAndEndedBy(
  project: Project,
  subscription: Subscription,
  teardown: Implementation,
  heir: ts.ClassLikeDeclaration,
): boolean {
  const code = stepAround(subscription.call);
  const member = code && memberAround(code);
  if (!member || !isSetUp(project, member) || conditionsOf(project, subscription.call, code).length > 0) return false;
  const isReplaced =
    !ts.isConstructorDeclaration(member) && heir.members.some((each) => memberNameOf(each) === memberNameOf(member));
  const { live } = endsOf(project, subscription);
  const isEndedThere = live.length > 0 && live.every((end) => isReachedFrom(project, teardown, end));
  return !isReplaced && (isEndedThere || isLeftTo(project, subscription, membersUsedBy(project, teardown)));
}

/** Its end is left to one of some members: `takeUntil(this.destroyed)`, `this.all.push(…)`, `this.register(…)`. */
function isLeftTo(project: Project, subscription: Subscription, members: ReadonlySet<string>): boolean {
  const isAmong = (use: ts.Expression): boolean =>
    isMemberAccess(use) && isThis(use.expression) && members.has(lastName(use));
  const notifiers = situationOf(project, subscription).chain?.notifiers ?? [];
  if (notifiers.length > 0) return notifiers.every(isAmong);
  const taker = subscription.handle && callTaking(subscription.call);
  const method = taker && methodCallOf(taker);
  if (!taker || !method || !isResultUnused(taker)) return false;
  const registrar = isThis(method.receiver) ? targetOf(project, taker.expression) : undefined;
  return registrar
    ? [...membersUsedBy(project, registrar)].some((member) => members.has(member))
    : isAmong(method.receiver);
}
