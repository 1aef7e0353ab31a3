import type { Rule } from "../core/checks.js";
import { changeMuted, isOurSubscription, onEnd } from "../core/entry-hooks.js";
import type { Callable } from "../core/layout.js";
import { DISPOSE } from "../core/shared.js";
import { wrap } from "../core/wrapper.js";

export const STATE: unique symbol = Symbol.for("event-safety.scope");

type Member = Partial<Record<PropertyKey, unknown>> & { readonly [STATE]?: ScopeState };

const disposerOf = (member: Member): unknown =>
  [member.dispose, member, member[DISPOSE], member.unsubscribe].find((method) => typeof method === "function");

export const TEARDOWN: Rule = {
  expected: "a function, or have a dispose, unsubscribe or Symbol.dispose method",
  accepts(value) {
    const member = Object(value) as Member;
    // An event has `unsubscribe` too, but it is not a subscription.
    return !!("hasListeners" in member ? member.dispose : disposerOf(member));
  },
};

const FIRST_SWEEP = 32;

export class ScopeState {
  disposed = false;
  /** One for its own `suspend`, and one for each suspended scope that owns it. */
  suspensions = 0;
  controller: AbortController | undefined;
  private wrappers: WeakMap<Callable, Callable> | undefined;
  private suspendedItself = false;
  private sweepAt = FIRST_SWEEP;
  private readonly members = new Set<Member>();
  /** For each scope that owns this one, what makes it let go. */
  private readonly releases: (() => void)[] = [];

  add(added: object): void {
    const member = added as Member;
    const child = member[STATE];
    if (child === this) throw new TypeError("A Scope cannot own itself. Use child() for a scope that it owns.");
    if (this.disposed) {
      end(member);
      return;
    }
    if (this.members.has(member) || child?.disposed || (isOurSubscription(member) && member.disposed)) return;
    if (this.members.size >= this.sweepAt) this.sweep();
    this.members.add(member);
    const release = (): void => void this.members.delete(member);
    if (child) child.releases.push(release);
    else onEnd(member, release);
    if (this.suspensions) mute(member, 1);
  }

  /**
   * What this scope subscribes in a listener's place. An event takes a function only once, so without one of its own
   * the scope would share a subscription with whoever else uses that function, and end theirs.
   */
  wrapperFor(listener: Callable): Callable {
    this.wrappers ??= new WeakMap();
    const wrapper = this.wrappers.get(listener) ?? wrap(listener);
    this.wrappers.set(listener, wrapper);
    return wrapper;
  }

  setSuspended(suspended: boolean): void {
    if (suspended === this.suspendedItself) return;
    this.suspendedItself = suspended;
    this.changeSuspensions(suspended ? 1 : -1);
  }

  changeSuspensions(change: number): void {
    const wasSuspended = this.suspensions > 0;
    this.suspensions += change;
    if (wasSuspended !== this.suspensions > 0) for (const member of this.members) mute(member, change);
  }

  /** Returns what the members threw. */
  dispose(): unknown[] {
    const errors: unknown[] = [];
    if (this.disposed) return errors;
    this.disposed = true;
    const members = [...this.members].reverse();
    this.members.clear();
    for (const release of this.releases.splice(0)) release();
    this.controller?.abort();
    for (const member of members) {
      try {
        end(member);
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }

  /** Other libraries' subscriptions do not tell us when they end, but those of rxjs say so when asked. */
  private sweep(): void {
    for (const member of this.members) if (member.closed === true && member.unsubscribe) this.members.delete(member);
    this.sweepAt = Math.max(FIRST_SWEEP, this.members.size * 2);
  }

  /** Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "ScopeState";
  }
}

function end(member: Member): void {
  (disposerOf(member) as () => unknown).call(member);
}

function mute(member: Member, change: number): void {
  changeMuted(member, change);
  member[STATE]?.changeSuspensions(change);
}
