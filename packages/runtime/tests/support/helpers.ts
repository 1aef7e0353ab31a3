import { setImmediate } from "node:timers/promises";

/** Lets promises, timers of no delay and finalizers run. */
export const settle = () => setImmediate();

export async function collectGarbage() {
  // A WeakRef keeps its target until the end of the job that read it, and a finalizer runs in a later one.
  for (let round = 0; round < 3; round++) {
    await settle();
    globalThis.gc();
  }
  await settle();
}

export const throwing = (error) => () => {
  throw error;
};

/** What `action` throws, in a box, so that `throw undefined` can be told from no throw. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return { error };
  }
}

/** A list of what has happened, and a maker of listeners that add to it. */
export function recorder() {
  const log = [];
  return { log, note: (entry) => () => void log.push(entry) };
}
