import { onEnd } from "../core/entry-hooks.js";
import type { Entry } from "../core/layout.js";
import { DISPOSE, shared } from "../core/shared.js";
import type { AnyListener, Disposes } from "../core/types.js";
import { unwrapped } from "../core/wrapper.js";

export interface LiveSubscription {
  /** The event's name, if it has one. */
  readonly name: string | undefined;
  readonly listener: AnyListener;
  /** The call that subscribed: the first line of `stack`. */
  readonly location: string;
  readonly stack: string;
}

export interface SubscriptionTracker extends Disposes {
  /** The subscriptions made while tracking that have not ended, oldest first. */
  alive(): LiveSubscription[];
  /** Throws an Error that lists them, if there are any. */
  assertNoLeaks(): void;
  /** Stops recording new subscriptions. */
  dispose(): void;
}

type Records = Map<Entry, LiveSubscription>;

/** The hook carries its trackers, so that another copy of this module can join it. */
type Hook = ((entry: Entry) => void) & { readonly trackers: Set<Records> };

const OWN_FRAME = /[\\/]dist[\\/](?:esm|cjs)[\\/](?:(?:core|scope|subscriber|interop|testing)[\\/][\w-]+|hub)\.js/;
/** Where source maps are applied, our frames name our sources. This module's own frame shows where those are. */
const OWN_SOURCES = /((?:[^\\/\n]+[\\/]){2}src[\\/])testing[\\/]tracker\.ts/;
const STACK_DEPTH = 20;

function callerFrames(): string[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_DEPTH;
  const { stack = "" } = new Error();
  Error.stackTraceLimit = limit;
  const sources = OWN_SOURCES.exec(stack)?.[1];
  const isOwn = (line: string): boolean => OWN_FRAME.test(line) || (sources !== undefined && line.includes(sources));
  const frames = stack.split("\n").filter((line) => /:\d+/.test(line) && !isOwn(line));
  return frames.map((line) => line.trim().replace(/^at /, ""));
}

function createHook(): Hook {
  const trackers = new Set<Records>();
  const record = (entry: Entry): void => {
    const frames = callerFrames();
    const subscription: LiveSubscription = {
      name: entry._owner?.name,
      listener: unwrapped(entry._listener as AnyListener),
      location: frames[0] ?? "an unknown place",
      stack: frames.join("\n"),
    };
    for (const records of trackers) {
      records.set(entry, subscription);
      onEnd(entry, () => void records.delete(entry));
    }
  };
  return Object.assign(record, { trackers });
}

/** Records each subscription from now on, with where it was made. While nothing tracks, nothing is recorded. */
export function trackSubscriptions(): SubscriptionTracker {
  const { trackers } = (shared.onSubscribe ??= createHook()) as Hook;
  const records: Records = new Map();
  trackers.add(records);
  const dispose = (): void => {
    if (trackers.delete(records) && !trackers.size) shared.onSubscribe = undefined;
  };
  const tracker = {
    alive: () => [...records.values()],
    assertNoLeaks(): void {
      if (!records.size) return;
      const lines = [...records.values()].map(({ name, location }) => `  ${name ?? "(unnamed)"}, at ${location}`);
      const count = records.size === 1 ? "1 subscription is" : `${records.size} subscriptions are`;
      throw new Error([`${count} still alive:`, ...lines].join("\n"));
    },
    dispose,
    [DISPOSE]: dispose,
  };
  return tracker as unknown as SubscriptionTracker;
}
