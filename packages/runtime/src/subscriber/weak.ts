// The source holds only a forwarder, which reaches the owner and the listener through a WeakRef to their link. The link
// is kept in a WeakMap under the owner: it lives as long as the owner does, even if the listener refers to the owner.
import { SUBSCRIBABLE } from "../core/brands.js";
import { check, checkOptions, FUNCTION, type Rule } from "../core/checks.js";
import type { Callable } from "../core/layout.js";
import { SUBSCRIBE_RULES } from "../core/subscribe.js";
import { onEnd } from "../core/entry-hooks.js";
import type { Subscribable, SubscribeOptions, Subscription } from "../core/types.js";

interface Link {
  readonly owner: object;
  readonly listener: Callable;
  /** One for each pair of owner and listener, so that a source sees a repeated subscription for what it is. */
  forward?: Callable;
  readonly subscriptions: WeakSet<Subscription>;
  uses: number;
}

const NO_THIS_ARG: Rule = { expected: "left out, because the owner is the listener's this", accepts: () => false };

const linksByOwner = new WeakMap<object, Map<Callable, Link>>();

// Weakly, because a subscription leads to its source's other listeners, and one of those may lead to the owner.
let collected: FinalizationRegistry<WeakRef<Subscription>> | undefined;

/** Subscribes for as long as `owner` lives, without keeping it alive. The owner is the listener's `this`. */
export function subscribeWeak<Args extends unknown[], Result, Owner extends object>(
  source: Subscribable<Args, Result>,
  owner: Owner,
  listener: (this: Owner, ...args: Args) => Result,
  options: Omit<SubscribeOptions, "thisArg"> = {},
): Subscription {
  check("source", source, SUBSCRIBABLE);
  check("owner", owner, { expected: "an object", accepts: (value) => Object(value) === value });
  check("listener", listener, FUNCTION);
  checkOptions(options, { ...SUBSCRIBE_RULES, thisArg: NO_THIS_ARG });

  const links = linksByOwner.get(owner) ?? new Map<Callable, Link>();
  const link = links.get(listener as Callable) ?? newLink(owner, listener as Callable);
  const subscription = source.subscribe(link.forward as () => Result, options);
  if (subscription.disposed || link.subscriptions.has(subscription)) return subscription;

  linksByOwner.set(owner, links.set(link.listener, link));
  link.subscriptions.add(subscription);
  link.uses++;
  const handle = new WeakRef(subscription);
  collected ??= new FinalizationRegistry(disposeHandle);
  collected.register(owner, handle, handle);
  onEnd(subscription, releaser(new WeakRef(link), handle));
  return subscription;
}

// The closures that a source holds are made in functions of their own, where no strong reference is in scope.

function newLink(owner: object, listener: Callable): Link {
  const link: Link = { owner, listener, subscriptions: new WeakSet(), uses: 0 };
  link.forward = forwarder(new WeakRef(link));
  return link;
}

function forwarder(reference: WeakRef<Link>): Callable {
  return (...args) => {
    const link = reference.deref();
    return link?.listener.apply(link.owner, args);
  };
}

function releaser(reference: WeakRef<Link>, handle: WeakRef<Subscription>): () => void {
  return () => {
    collected?.unregister(handle);
    const link = reference.deref();
    if (link && !--link.uses) linksByOwner.get(link.owner)?.delete(link.listener);
  };
}

function disposeHandle(handle: WeakRef<Subscription>): void {
  handle.deref()?.dispose();
}
