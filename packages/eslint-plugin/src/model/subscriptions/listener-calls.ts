import type ts from "typescript";
import type { Library } from "../../catalog/library.js";
import { isAssignment, unwrap } from "../../program/syntax.js";

/** A call that adds or removes a listener. */
export interface ListenerCall {
  readonly call: ts.CallExpression;
  /** For a plain function such as `onMessage(listener)`, the function. */
  readonly source: ts.Expression;
  readonly library?: Library;
  readonly event?: ts.Expression;
  /** Absent from a removal that takes every listener. */
  readonly listener?: ts.Expression;
  readonly context?: ts.Expression;
  readonly options?: ts.Expression;
}

export interface Subscription extends ListenerCall {
  readonly once: boolean;
  readonly handle?: Handle;
  /** The source's method that takes the listener off again. */
  readonly remover?: string;
  /** The one event that a call without a name hears. */
  readonly eventText?: string;
  /** The Scope, or the list of disposables, that is given the subscription to end. */
  readonly owner?: ts.Expression;
  /** What keeps the listener in the callee's body, where that is neither the receiver nor an argument. */
  readonly keeper?: ts.Expression;
  /** Only its name says that it subscribes, which is enough for a subscriber that has an end. */
  readonly isPresumed?: boolean;
}

/** What a subscribe call returns, and how that ends the subscription. */
export interface Handle {
  /** The method to call. Absent if the handle is a function; `Symbol.dispose` if it has no other. */
  readonly method?: string;
  /** It comes in a promise. */
  readonly isAsync: boolean;
  /** It is a member of the result, or the result may be missing. */
  readonly isIndirect: boolean;
  /** `using` takes it. */
  readonly isDisposable: boolean;
  /** Its type has a name that only handles have. */
  readonly isNamed: boolean;
}

/** `this.handler`, for `this.handler = () => {}` written as the argument. */
export function listenerIn(argument: ts.Expression): ts.Expression {
  const inner = unwrap(argument);
  return isAssignment(inner) ? inner.left : inner;
}
