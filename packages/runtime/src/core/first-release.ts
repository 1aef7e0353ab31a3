// All that is known about the first release, whose copies may share a process with this one. It shortened its names.
import { processWide } from "./shared.js";
import type { Hooks } from "./traits.js";
import type { ErrorHandler } from "./types.js";

/** `g` is its clock, which it expects to find there, and `u` the process-wide handler. */
const state = processWide<{ g: number; u?: ErrorHandler | undefined }>("event-safety.1", { g: 0 });

export const processWideHandler = (): ErrorHandler | undefined => state.u;

export function setProcessWideHandler(handler: ErrorHandler | undefined): void {
  state.u = handler;
}

/** Its subscription: `c` is the traits, `y` their `muted` and `p` their `onEnd`. */
export interface FirstReleaseEntry {
  c: { readonly y: number; readonly p: (() => void) | undefined };
}

export const hooksOfFirstRelease = ({ c: traits }: FirstReleaseEntry): Hooks => ({ muted: traits.y, onEnd: traits.p });

export function setHooksOfFirstRelease(entry: FirstReleaseEntry, { muted, onEnd }: Hooks): void {
  entry.c = { ...entry.c, y: muted, p: onEnd };
}
