// What platforms and conventions say about when code runs.

/** Functions and methods that call the function they are given later. */
export const SCHEDULERS: ReadonlySet<string> = new Set([
  ...["setTimeout", "setInterval", "setImmediate", "queueMicrotask", "nextTick", "postTask"],
  ...["requestAnimationFrame", "requestIdleCallback", "debounce", "throttle"],
  ...["then", "catch", "finally"],
]);

/** Node's functions call back when their work is done. */
export const CALLBACK_STYLE_PACKAGE = "@types/node";

/** A call that keeps a scheduled function or a listener from running. */
export const CANCELLATION_NAME =
  /^_*(clear(Timeout|Interval|Immediate|Timer)|cancel|abort|stop|dispose|destroy|unsub|disconnect|off$|remove\w*Listener)/;

/** A call that throws unless its argument is present or true. */
export const ASSERTION_NAME = /assert|invariant|ensure|check|validate|verify|expect|require|^ok$/i;

/** A method that its framework, or convention, runs before an object is used. */
export const SET_UP_NAME =
  /^[_#]*(init|set[uU]p|ngOnInit|ngAfterViewInit|onModuleInit|connectedCallback|component(Did|Will)Mount|created|mounted)/;
