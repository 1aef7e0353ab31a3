// How the catalog describes the API of an event library.

export type Action = "subscribe" | "unsubscribe" | "dispatch" | "send" | "clear" | "count" | "inspect";

/** What a method does, and at which argument each of its inputs is. */
export interface Method {
  readonly action: Action;
  readonly event?: number;
  readonly listener?: number;
  /** The listener's `this`, which is part of its identity. */
  readonly context?: number;
  readonly options?: number;
  /** The first of the arguments that listeners receive. */
  readonly payload?: number;
  readonly once?: boolean;
  readonly prepend?: boolean;
  /** `source` allows chained calls; a `handle` ends the subscription. */
  readonly returns?: "source" | "handle";
}

/** `custom` is a library that the user describes in the shared settings. */
export type Family = "dispatcher" | "emitter" | "dom" | "rxjs" | "vscode" | "lumino" | "custom";

export interface Library {
  readonly name: string;
  readonly family: Family;
  /** A type belongs to the library if it is, or extends, one of `types` from one of `packages` (from any, if absent). */
  readonly packages?: readonly string[];
  readonly types?: readonly string[];
  /** Or if it has one method of each group; the first group's must take a function. */
  readonly shape?: readonly (readonly string[])[];
  readonly methods: Readonly<Record<string, Method>>;
  /** Subscribing a listener that is already there adds nothing. */
  readonly dropsDuplicates?: boolean;
  /** When a removal must name the context that the listener was added with. */
  readonly matchesContext?: "always" | "if given";
}
