// What libraries and conventions say about whose an object is.

/** Functions that hand out an object which exists already and is shared. */
export const PROVIDERS: ReadonlySet<string> = new Set(["inject", "useContext", "getContext", "getInstance"]);

/** Members through which a framework's base class passes the caller's values. */
export const PASSED_MEMBERS: ReadonlySet<string> = new Set(["props", "context", "$props", "$parent", "$root"]);

/** Methods of the standard collections that give their elements, as a result or to a callback. */
export const ELEMENT_METHODS: ReadonlySet<string> = new Set([
  ...["at", "get", "find", "findLast", "pop", "shift", "deref"],
  ...["values", "entries", "filter", "slice", "concat", "toReversed", "toSorted"],
  ...["forEach", "map", "flatMap", "some", "every"],
]);

/** Methods of the standard collections whose last argument becomes an element. */
export const ADDING_METHODS: ReadonlySet<string> = new Set(["push", "unshift", "add", "set"]);

/** `Object.values(list)`, `Array.from(list)`: the elements of the first argument. */
export const COLLECTION_CONSTRUCTORS: ReadonlySet<string> = new Set(["Object", "Array"]);

/** A function that finds an object rather than making one. */
export const LOOKUP_NAME = /^(get|find|lookup|query|closest|use)([A-Z]|$)/;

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
