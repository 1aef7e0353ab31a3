import { SUBSCRIBABLE } from "../core/brands.js";
import { check, checkOptions, SIGNAL } from "../core/checks.js";
import type { Subscribable, SubscribeOptions } from "../core/types.js";

/** The arguments of the next dispatch. Rejects with the signal's reason if that aborts first. */
export function nextEvent<Args extends unknown[]>(
  source: Subscribable<Args>,
  options: Pick<SubscribeOptions, "signal"> = {},
): Promise<Args> {
  check("source", source, SUBSCRIBABLE);
  checkOptions(options, { signal: SIGNAL });
  const { signal } = options;
  return new Promise((resolve, reject) => {
    // The wait outlasts a `clear`, so that the signal can still end it.
    const abort = (): void => {
      signal?.removeEventListener("abort", abort);
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the reason is whatever the caller gave
      reject(signal?.reason);
    };
    const receive = (...args: Args): void => {
      signal?.removeEventListener("abort", abort);
      resolve(args);
    };
    const { disposed } = source.subscribe(receive, { once: true, signal });
    if (signal?.aborted) abort();
    else if (!disposed) signal?.addEventListener("abort", abort);
  });
}
