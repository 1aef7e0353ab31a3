// What libraries and conventions say about whose an object is.

/** A function that finds an object rather than making one. It counts where there is no body to read. */
export const LOOKUP_NAME = /^(get|find|lookup|query|closest)([A-Z]|$)/;

/** `onclick`, `onChange`. */
export const SLOT_NAME = /^_*on([A-Z_]|[a-z]+$)/;

/** A function that takes charge of the object it is given, as a listener does of a new connection. */
export const RECEIVER_NAME = /^[_#]*(on|handle|adopt|accept|take|claim)([A-Z]|$)/;

/** The slots of a worker's global scope, which its own script is meant to fill. */
export const WORKER_SLOTS: ReadonlySet<string> = new Set([
  ...["onmessage", "onmessageerror", "onconnect", "onrtctransform"],
  ...["oninstall", "onactivate", "onfetch", "onpush"],
]);

/** Objects that report one outcome, to whoever they are handed to. */
export const ONE_SHOT_TYPES: readonly string[] = ["IDBRequest", "IDBTransaction"];

/** Assigning their slots does more than adding a listener would: it starts the port. */
export const SELF_STARTING_TYPES: readonly string[] = ["MessagePort"];
