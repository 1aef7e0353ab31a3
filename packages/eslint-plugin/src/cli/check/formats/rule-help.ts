export interface RuleHelp {
  /** What goes wrong at run time. */
  readonly harm: string;
  readonly remedy: string;
}

/** What a code scanning service shows beside an alert. */
export const RULE_HELP: Readonly<Record<string, RuleHelp>> = {
  "require-dispose": {
    harm: "A source holds its listeners. If it outlives a subscriber, that subscriber is never collected and goes on reacting to events.",
    remedy:
      "Remove the listener, or dispose its handle, when the subscriber ends. `event-safety check --fix --suggestions` can write that.",
  },
  "no-ineffective-unsubscribe": {
    harm: "A removal that names another function, event, source or option than was added does nothing, and the listener stays.",
    remedy: "Keep the listener in a constant or a field, and pass the same arguments to both calls.",
  },
  "no-duplicate-subscription": {
    harm: "A subscribe call that runs again adds another listener, so each event is handled several times.",
    remedy: "Subscribe once, outside the code that repeats, or remove the earlier listener first.",
  },
  "no-unguarded-invoke": {
    harm: "A callback that nobody has set, or that was cleared, throws when it is called.",
    remedy: "Call it with `?.()`, or check it right before the call.",
  },
  "require-error-listener": {
    harm: "A Node emitter throws an `error` event that has no listener. No `try` or `catch` is around it, so the process ends.",
    remedy: "Add an `error` listener where the emitter is created or accepted, or join streams with `pipeline`.",
  },
  "no-dead-listener": {
    harm: "A listener for a name that its source never emits compiles and never runs.",
    remedy: "Listen for the event that was meant, or delete the listener.",
  },
  "no-foreign-dispatch": {
    harm: "When code other than its owner dispatches an event, listeners hear of a change that never happened. When it clears one, they are cut off.",
    remedy: "Call a method of the owner that makes the change and dispatches, and remove only your own listeners.",
  },
  "no-exposed-dispatcher": {
    harm: "Whoever holds a Dispatcher can dispatch it and clear it.",
    remedy: "Keep the Dispatcher private, and hand out its `.event`.",
  },
  "no-handler-overwrite": {
    harm: "A slot such as `onmessage` holds one handler, so an assignment silently removes the one that other code put there.",
    remedy: "Add a listener with `addEventListener` or the source's own subscribe method.",
  },
  "no-raw-emitter": {
    harm: "A plain emitter stops at the first listener that throws, and the others never hear the event.",
    remedy: "Use a Dispatcher or the drop-in emitter. `event-safety migrate` shows which events it can convert.",
  },
  "no-raw-delegate": {
    harm: "A callback field holds one listener, and a hand-made list of listeners stops at the first that throws.",
    remedy: "Use a Dispatcher. `event-safety migrate` shows which events it can convert.",
  },
};
