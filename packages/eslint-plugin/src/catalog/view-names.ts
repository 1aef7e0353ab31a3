// How libraries turn one form of an event into another.

/** Properties of a dispatcher or a VS Code emitter that give its subscribe-only side. */
export const VIEW_PROPERTIES: ReadonlySet<string> = new Set(["event", "events"]);

/** Methods whose result passes on the receiver's events; with an argument that is a name, only that event. */
export const VIEW_METHODS: ReadonlySet<string> = new Set(["pipe", "asObservable", "event", "dispatcher"]);

/** Functions whose result passes on the events of their first argument; with a second, only the event that it names. */
export const VIEW_FUNCTIONS: ReadonlySet<string> = new Set(["fromEvent", "from", "toObservable"]);

/** The type of a VS Code event, which is subscribed to by calling it. */
export const CALLABLE_EVENT_TYPE = /^I?Event$/;

/** Library types that fire nothing by themselves, unlike streams, sockets and elements. */
export const PASSIVE_TYPES: ReadonlySet<string> = new Set([
  ...["Dispatcher", "Subscribable", "EventHub", "EventTarget", "Emitter", "Signal", "OutputEmitterRef"],
  ...["EventEmitter", "SafeEventEmitter", "TypedEventEmitter", "TypedEmitter", "Subject", "Observable"],
]);

/** Events that every emitter fires or handles by itself. */
export const BUILT_IN_EVENTS: ReadonlySet<string> = new Set(["newListener", "removeListener", "errorMonitor"]);

/** The name under which mitt and others subscribe to every event. */
export const WILDCARD = "*";

/** The method of the runtime's Scope that subscribes to its first argument. */
export const SCOPE_LISTEN = "listen";

/** Members through which a Subject's values reach code that never calls `subscribe` on it. */
export const SUBJECT_READERS: ReadonlySet<string> = new Set(["pipe", "asObservable", "value", "getValue", "forEach"]);
