import ts from "typescript";
import {
  contains,
  deletionOf,
  deletionOfStatement,
  descendantsOf,
  nameOf,
  receiverOf,
  spellingOf,
  type Deletion,
} from "./syntax.js";

/** Calls that take a listener off: by name, with all others of its event or source, or through its handle. */
export const REMOVALS = ["named", "wholesale", "handle"] as const;
/** Ends that are arranged when subscribing: `takeUntil`, a store of disposables, an abort signal. */
export const ARRANGEMENTS = ["operator", "store", "signal"] as const;

export type Kind = (typeof REMOVALS)[number] | (typeof ARRANGEMENTS)[number];

/** A subscription that its authors end in the same file. */
export interface EndedListener {
  readonly call: ts.CallExpression;
  readonly kind: Kind;
  /** Of every ending that it has. */
  readonly deletions: readonly Deletion[];
}

const ADDS = /^(\$?on|once|addListener|prepend(Once)?Listener)$/;
const GIVES_HANDLE = /^(subscribe\w*|listen|on|once|on[A-Z]\w*|add\w*Listener)$/;
const ENDS_HANDLE = /^(unsubscribe|dispose|remove|off)$/;
const EFFECT = /^(use\w*Effect|onMount|\$effect)$/;
const TEARDOWN_HOOK = /^on(Destroy|(Before)?Unmount(ed)?|ScopeDispose|Cleanup)$/;
const STORES = /^(_?register|add|push|add(Disposable|Subscription))$/;
const ENDING_OPERATOR = /^(takeUntil|takeUntilDestroyed|untilDestroyed)$/;

export function endedListenersIn(file: ts.SourceFile): EndedListener[] {
  const calls = descendantsOf(file).filter(ts.isCallExpression);
  const endings = [
    ...calls.flatMap((call) => removedBy(call, calls)),
    ...calls.flatMap((call) => [
      ...endedByHandle(call),
      ...endedByOperator(call),
      ...storedBy(call),
      ...endedBySignal(call, calls),
    ]),
  ];
  return calls.flatMap((call) => {
    // What an object hears from itself goes with it, removed or not.
    if (/^(this|super)$/.test(sourceOf(call)) && call.arguments.length > 1) return [];
    const own = endings.filter((ending) => ending.call === call);
    const kind = [...REMOVALS, ...ARRANGEMENTS].find((known) => own.some((ending) => ending.kind === known));
    return kind ? { call, kind, deletions: own.flatMap(({ deletions }) => deletions) } : [];
  });
}

/** `off` undoes `on`, `removeFooListener` undoes `addFooListener`, and so on. */
function undoes(remover: string, adder: string): boolean {
  if (/^(\$?off|removeListener|removeAllListeners)$/.test(remover)) return ADDS.test(adder);
  if (remover === "unsubscribe") return adder === "subscribe";
  if (/^remove\w+Listener$/.test(remover)) return adder === remover.replace("remove", "add");
  return /^off[A-Z]/.test(remover) && adder === remover.replace("off", "on");
}

function removedBy(removal: ts.CallExpression, calls: readonly ts.CallExpression[]): EndedListener[] {
  const name = nameOf(removal);
  if (!/^(\$?off|remove|unsubscribe)/.test(name)) return [];
  const given = removal.arguments.slice(0, 2).map(spellingOf);
  if (name === "unsubscribe" && given.length === 0) return [];
  const isNamed = (call: ts.CallExpression): boolean => given.length >= Math.min(call.arguments.length, 2);
  const matches = calls.filter((call) => {
    const isAdder = undoes(name, nameOf(call)) && call.arguments.length > 0;
    return isAdder && given.every((argument, index) => argument === spellingOf(call.arguments[index]));
  });
  const onSameSource = matches.filter((call) => sourceOf(call) === sourceOf(removal));
  // With the same event and listener, another spelling of the source is an alias.
  const candidates = onSameSource.length > 0 || given.length < 2 ? onSameSource : matches;
  return nearestTo(removal, candidates).map((call) => ({
    call,
    kind: isNamed(call) ? "named" : "wholesale",
    deletions: [deletionOf(removal)],
  }));
}

function sourceOf(call: ts.CallExpression): string {
  const receiver = receiverOf(call);
  const isLink = receiver && ts.isCallExpression(receiver) && /^(on|once|off|\w+Listeners?)$/.test(nameOf(receiver));
  return isLink ? sourceOf(receiver) : spellingOf(receiver).replace(/^this\./, "");
}

/** Those in the smallest scope around a node that has any. What speaks of `this` has its whole class for a scope. */
function nearestTo(node: ts.Node, candidates: readonly ts.CallExpression[]): ts.CallExpression[] {
  if (candidates.length === 0) return [];
  const owner = /\bthis\b/.test(node.getText()) ? ts.findAncestor(node, ts.isClassLike) : undefined;
  const isScope = (ancestor: ts.Node): boolean =>
    ts.isClassLike(ancestor) || candidates.some((call) => contains(ancestor, call));
  const scope = owner ?? ts.findAncestor(node, isScope);
  return candidates.filter((call) => scope && contains(scope, call));
}

function endedByHandle(call: ts.CallExpression): EndedListener[] {
  if (!GIVES_HANDLE.test(nameOf(call))) return [];
  const { parent } = call;
  if (isEffectResult(parent) && call.getStart() - parent.getStart() <= "return ".length) {
    return [{ call, kind: "handle", deletions: [{ start: parent.getStart(), end: call.getStart() }] }];
  }
  const isAssigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const holder = ts.isVariableDeclaration(parent) ? parent.name : isAssigned ? parent.left : undefined;
  if (!holder) return [];
  const spelling = spellingOf(holder);
  const uses = descendantsOf(scopeOf(holder)).filter((node) => {
    const isName = ts.isIdentifier(node) && (node.parent as Partial<ts.NamedDeclaration>).name !== node;
    return (isName || ts.isPropertyAccessExpression(node)) && spellingOf(node) === spelling;
  });
  const deletions = uses.flatMap((use) => disposalAt(use) ?? []);
  // A handle that goes elsewhere may be ended there.
  const escapes = uses.some((use) => !disposalAt(use) && isHandedOn(use));
  return deletions.length > 0 && !escapes ? [{ call, kind: "handle", deletions }] : [];
}

function scopeOf(holder: ts.Node): ts.Node {
  const declares = (block: ts.Node): boolean =>
    (block as Partial<ts.Block>).statements?.some(
      (statement) =>
        ts.isVariableStatement(statement) &&
        statement.declarationList.declarations.some(
          ({ name }) => name.getText() === /^[\w$]*/.exec(holder.getText())?.[0],
        ),
    ) ?? false;
  return (
    ts.findAncestor(holder, holder.getText().startsWith("this.") ? ts.isClassLike : declares) ?? holder.getSourceFile()
  );
}

function disposalAt(use: ts.Node): Deletion | undefined {
  const { parent } = use;
  if (ts.isNonNullExpression(parent)) return disposalAt(parent);
  if (isEffectResult(parent)) return deletionOfStatement(parent);
  if (ts.isCallExpression(parent)) {
    const isEnding = parent.expression === use ? parent.arguments.length === 0 : TEARDOWN_HOOK.test(nameOf(parent));
    return isEnding ? deletionOf(parent) : undefined;
  }
  const call = parent.parent;
  const isMethod = ts.isPropertyAccessExpression(parent) && ts.isCallExpression(call) && call.expression === parent;
  return isMethod && ENDS_HANDLE.test(parent.name.text) && call.arguments.length === 0 ? deletionOf(call) : undefined;
}

function isHandedOn({ parent }: ts.Node): boolean {
  const holds = [
    ts.isCallExpression,
    ts.isReturnStatement,
    ts.isArrowFunction,
    ts.isArrayLiteralExpression,
    ts.isPropertyAssignment,
  ];
  return holds.some((test) => test(parent));
}

function isEffectResult(node: ts.Node): node is ts.ReturnStatement {
  const effect = ts.isReturnStatement(node) ? ts.findAncestor(node, ts.isFunctionLike)?.parent : undefined;
  return effect !== undefined && ts.isCallExpression(effect) && EFFECT.test(nameOf(effect));
}

function endedByOperator(call: ts.CallExpression): EndedListener[] {
  const pipe = nameOf(call) === "subscribe" ? receiverOf(call) : undefined;
  if (!pipe || !ts.isCallExpression(pipe) || nameOf(pipe) !== "pipe") return [];
  return pipe.arguments.flatMap((operator, index) => {
    if (!ts.isCallExpression(operator) || !ENDING_OPERATOR.test(nameOf(operator))) return [];
    const end = pipe.arguments[index + 1]?.pos ?? pipe.arguments.end;
    return { call, kind: "operator", deletions: [{ start: operator.getStart(), end }] };
  });
}

/** `store.add(a, b);` becomes `a; b;`. */
function storedBy(store: ts.CallExpression): EndedListener[] {
  const { parent, arguments: stored } = store;
  if (!STORES.test(nameOf(store)) || !ts.isExpressionStatement(parent) || !("statements" in parent.parent)) return [];
  const calls = stored
    .filter(ts.isCallExpression)
    .filter((call) => GIVES_HANDLE.test(nameOf(call)) && call.arguments.length > 0);
  if (calls.length !== stored.length) return [];
  const gaps = calls.map((call, index) => ({ start: call.end, end: calls[index + 1]?.pos ?? parent.end, text: ";" }));
  const deletions = [{ start: store.getStart(), end: stored.pos }, ...gaps];
  return calls.map((call) => ({ call, kind: "store", deletions }));
}

function endedBySignal(call: ts.CallExpression, calls: readonly ts.CallExpression[]): EndedListener[] {
  const controller =
    nameOf(call) === "addEventListener" && /signal:([\w$.#]+)\.signal/.exec(spellingOf(call.arguments[2]))?.[1];
  if (!controller) return [];
  const aborts = calls.filter((other) => nameOf(other) === "abort" && spellingOf(receiverOf(other)) === controller);
  const deletions = nearestTo(call, aborts).map(deletionOf);
  return deletions.length > 0 ? [{ call, kind: "signal", deletions }] : [];
}
