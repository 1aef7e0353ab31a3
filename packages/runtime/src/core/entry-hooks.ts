// What other parts of the package do to a live entry. Its traits may be shared, so they are copied first.
import type { Entry } from "./entry.js";
import { newTraits, type Traits } from "./traits.js";

function copyTraits(entry: Entry): Traits {
  const { _muted, _time, _once, _thisArg, _priority, _onEnd } = entry._traits;
  entry._traits = newTraits(_muted, _time, _once, _thisArg, _priority);
  entry._traits._onEnd = _onEnd;
  return entry._traits;
}

/** Runs `callback`, which must not throw, when the entry ends, or at once if it has. */
export function onEnd(entry: Entry, callback: () => void): void {
  if (entry.disposed) {
    callback();
    return;
  }
  const earlier = entry._traits._onEnd;
  // eslint-disable-next-line event-safety/no-handler-overwrite -- the earlier callback is kept
  copyTraits(entry)._onEnd = earlier
    ? () => {
        earlier();
        callback();
      }
    : callback;
}

export function changeMuted(entry: Entry, change: number): void {
  copyTraits(entry)._muted += change;
}
