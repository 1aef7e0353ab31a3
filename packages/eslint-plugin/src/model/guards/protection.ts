import ts from "typescript";
import { usesOfHelper } from "../../program/calls.js";
import { callTaking, namingDeclarationOf } from "../../program/functions.js";
import { CALLBACK_STYLE_PACKAGE } from "../../catalog/timing-names.js";
import { operationOf } from "../operations.js";
import { packageOf } from "../../program/packages.js";
import { SCHEDULER } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import { accessOn, calleeName, callOf, isFunctionValue, memberName } from "../../program/syntax.js";
import { proves, type Inquiry } from "./conditions.js";
import { empties, establishes, suspends, suspensionIn } from "./statements.js";

/** What stands between a slot's last check and a use of it. */
export interface Protection {
  /** The test or assignment that showed the slot to be filled. */
  readonly guard?: ts.Node;
  /** What comes after the guard and lets the slot change: an `await`, a function that runs later, or a clearing. */
  readonly gap?: ts.Node;
}

const NONE: Protection = {};

/** Walks from a use back to the start of its function, and on through the callers of a helper. */
export function protectionAt(inquiry: Inquiry, use: ts.Node): Protection {
  let gap: ts.Node | undefined;
  for (let node = use; !ts.isSourceFile(node); node = node.parent) {
    const isBoundary = ts.isFunctionLike(node.parent);
    const step = ts.isFunctionLike(node.parent) ? onEntry(inquiry, node.parent) : within(inquiry, node.parent, node);
    gap ??= step.gap;
    if (step.guard) return { guard: step.guard, gap };
    if (isBoundary && !isFunctionValue(node.parent)) break;
  }
  return NONE;
}

function within(inquiry: Inquiry, parent: ts.Node, child: ts.Node): Protection {
  const byCondition = (condition: ts.Expression, outcome: boolean): Protection =>
    proves(inquiry, condition, outcome)
      ? { guard: condition, gap: suspensionAfterTest(inquiry, condition, outcome) }
      : { gap: suspensionIn(condition) };
  if (ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseOrDefaultClause(parent)) {
    return statesOf(inquiry, parent).get(child) ?? NONE;
  }
  if (ts.isIfStatement(parent) && child !== parent.expression) {
    return byCondition(parent.expression, child === parent.thenStatement);
  }
  if (ts.isConditionalExpression(parent) && child !== parent.condition) {
    return byCondition(parent.condition, child === parent.whenTrue);
  }
  if (ts.isBinaryExpression(parent) && child === parent.right) {
    const { kind } = parent.operatorToken;
    const isLogical = kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken;
    return isLogical
      ? byCondition(parent.left, kind !== ts.SyntaxKind.BarBarToken)
      : { gap: suspensionIn(parent.left) };
  }
  if (ts.isIterationStatement(parent, false) && child === parent.statement) return inLoop(inquiry, parent);
  if (ts.isTryStatement(parent) && child !== parent.tryBlock) return { gap: suspensionIn(parent.tryBlock, true) };
  if (ts.isCaseBlock(parent) && ts.isCaseClause(child)) {
    const tested = parent.parent.expression;
    return ts.isTypeOfExpression(tested) && proves(inquiry, tested.expression, true) ? { guard: tested } : NONE;
  }
  return NONE;
}

/** The `await` in `slot && (await other)`. */
function suspensionAfterTest(inquiry: Inquiry, condition: ts.Expression, outcome: boolean): ts.Node | undefined {
  const last = ts.isBinaryExpression(condition) ? condition.right : undefined;
  return last && !proves(inquiry, last, outcome) ? suspensionIn(last) : undefined;
}

function inLoop(inquiry: Inquiry, loop: ts.IterationStatement): Protection {
  const condition = ts.isWhileStatement(loop) ? loop.expression : ts.isForStatement(loop) ? loop.condition : undefined;
  if (condition && proves(inquiry, condition, true)) return { guard: condition };
  if (suspends(loop)) return { gap: loop };
  // What one round leaves behind is what the next one starts with.
  return ts.isBlock(loop.statement)
    ? { gap: statesOf(inquiry, loop.statement).get(loop.statement)?.gap }
    : { gap: suspensionIn(loop.statement) };
}

type StatementList = ts.Block | ts.SourceFile | ts.CaseOrDefaultClause;

const knownStates = memoize<Inquiry, Map<StatementList, Map<ts.Node, Protection>>>(() => new Map());

/** The protection before each statement of a list and, under the list's own node, at its end. */
function statesOf(inquiry: Inquiry, list: StatementList): ReadonlyMap<ts.Node, Protection> {
  const known = knownStates(inquiry.project, inquiry);
  const states = known.get(list) ?? new Map<ts.Node, Protection>();
  if (known.has(list)) return states;
  known.set(list, states);
  let state = NONE;
  for (const statement of list.statements) {
    states.set(statement, state);
    if (establishes(inquiry, statement)) state = { guard: statement };
    else if (empties(inquiry, statement)) state = { ...state, gap: statement };
    else if (!state.gap) state = { ...state, gap: suspensionIn(statement) };
  }
  return states.set(list, state);
}

const knownEntries = memoize<Inquiry, Map<ts.Node, Protection>>(() => new Map());

function onEntry(inquiry: Inquiry, entered: ts.SignatureDeclaration): Protection {
  const known = knownEntries(inquiry.project, inquiry);
  let protection = known.get(entered);
  if (!protection) {
    // A helper that calls itself is as well guarded as its other callers leave it.
    known.set(entered, { guard: entered });
    known.set(entered, (protection = fromCallers(inquiry, entered)));
  }
  return protection;
}

function fromCallers(inquiry: Inquiry, entered: ts.SignatureDeclaration): Protection {
  const { project } = inquiry;
  if (isFunctionValue(entered) && !namingDeclarationOf(entered)) {
    return runsLater(project, entered) ? { gap: entered } : NONE;
  }
  const uses = usesOfHelper(project, entered);
  if (!uses) return { gap: entered };
  const protections = uses.map((use) => {
    const { guard, gap } = protectionAt(inquiry, use);
    return { guard, gap: runsLater(project, use) ? use : gap };
  });
  const isGuarded = protections.every(({ guard }) => guard);
  const weakest = protections.find(({ gap }) => gap) ?? protections[0];
  return isGuarded && weakest ? weakest : { gap: weakest?.gap };
}

/** `debounce(f)`, `throttle(f)`. */
function isDelaying(project: Project, call: ts.CallExpression): boolean {
  return project.externals.wrapsFunction(calleeName(call)) && runsLater(project, call);
}

/** Whether a function is kept to be called later. One passed to an unknown function is taken to run at once. */
export function runsLater(project: Project, callback: ts.Expression): boolean {
  const access = accessOn(callback);
  const viaMethod = access && callOf(access);
  if (viaMethod) return memberName(access) === "bind" && runsLater(project, viaMethod);
  if (callOf(callback)) return false;
  const taker = callTaking(callback);
  if (!taker) return true;
  if (ts.isNewExpression(taker)) return false;
  const name = calleeName(taker);
  if (SCHEDULER.test(name) || isDelaying(project, taker) || operationOf(project, taker)?.action === "subscribe")
    return true;
  const callee = declarationOf(project, taker.expression);
  return (
    !!callee &&
    ts.isFunctionDeclaration(callee) &&
    packageOf(project, callee.getSourceFile()) === CALLBACK_STYLE_PACKAGE
  );
}
