import { SUBSCRIBABLE } from "../core/brands.js";
import { check, checkOptions, LIMIT, SIGNAL, type Rules } from "../core/checks.js";
import { onEnd } from "../core/entry-hooks.js";
import type { Subscribable, SubscribeOptions } from "../core/types.js";

export interface IterateOptions extends Pick<SubscribeOptions, "signal"> {
  /** How many events may wait for the loop. The default is 1,000. */
  limit?: number | undefined;
  /** What one more does. By default the loop gets the events that were waiting, and then a RangeError. */
  overflow?: "throw" | "drop-oldest" | "drop-newest" | undefined;
}

const RULES: Rules = {
  signal: SIGNAL,
  limit: LIMIT,
  overflow: {
    expected: "throw, drop-oldest or drop-newest",
    accepts: (value) => value === "throw" || value === "drop-oldest" || value === "drop-newest",
  },
};

/**
 * The arguments of each dispatch from now on, for `for await`. Leaving the loop unsubscribes. The loop ends at once
 * when the signal aborts, and after the waiting events when the owner clears the event.
 */
export function iterate<Args extends unknown[]>(
  source: Subscribable<Args>,
  options: IterateOptions = {},
): AsyncIterableIterator<Args> {
  check("source", source, SUBSCRIBABLE);
  checkOptions(options, RULES);
  const { signal, limit = 1000, overflow = "throw" } = options;
  const done = { done: true, value: undefined } as const;
  const events = new Queue<Args>();
  const readers: ((result: IteratorResult<Args>) => void)[] = [];
  let overflowed = false;

  function receive(...value: Args): void {
    const reader = readers.shift();
    if (reader) {
      reader({ done: false, value });
    } else if (events.size < limit) {
      events.push(value);
    } else if (overflow === "drop-oldest") {
      events.shift();
      events.push(value);
    } else if (overflow === "throw") {
      overflowed = true;
      // An event sent during `subscribe` comes before there is a subscription to dispose.
      source.unsubscribe(receive);
    }
  }

  const releaseReaders = (): void => readers.splice(0).forEach((reader) => reader(done));
  const subscription = source.subscribe(receive, { signal });
  onEnd(subscription, releaseReaders);

  const iterator: AsyncIterableIterator<Args> = {
    next() {
      if (signal?.aborted) return Promise.resolve(done);
      const value = events.shift();
      if (value) return Promise.resolve({ done: false, value });
      if (overflowed) {
        overflowed = false;
        const advice = 'Raise the limit, or set overflow to "drop-oldest" or "drop-newest".';
        return Promise.reject(new RangeError(`More than ${limit} events were waiting for a for-await loop. ${advice}`));
      }
      return subscription.disposed ? Promise.resolve(done) : new Promise((resolve) => readers.push(resolve));
    },
    return() {
      subscription.dispose();
      while (events.size) events.shift();
      overflowed = false;
      releaseReaders();
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/** `Array.prototype.shift` takes linear time on a long array. */
class Queue<Item> {
  private newest: Item[] = [];
  private oldestLast: Item[] = [];

  get size(): number {
    return this.newest.length + this.oldestLast.length;
  }

  push(item: Item): void {
    this.newest.push(item);
  }

  shift(): Item | undefined {
    if (!this.oldestLast.length) [this.oldestLast, this.newest] = [this.newest.reverse(), this.oldestLast];
    return this.oldestLast.pop();
  }
}
