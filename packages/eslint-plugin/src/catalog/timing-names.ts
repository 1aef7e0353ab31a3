// What platforms and conventions say about when code runs.

/** Node's functions call back when their work is done. */
export const CALLBACK_STYLE_PACKAGE = "@types/node";

/** A call that keeps a scheduled function or a listener from running. */
export const CANCELLATION_NAME =
  /^_*(clear(Timeout|Interval|Immediate|Timer)|cancel|abort|stop|dispose|destroy|unsub|disconnect|off$|remove\w*Listener)/;

/** A call that throws unless its argument is present or true. */
export const ASSERTION_NAME = /assert|invariant|ensure|check|validate|verify|expect|require|^ok$/i;

/** What convention calls a method that is run before an object is used. */
export const SET_UP_NAME = /^[_#]*(init|set[uU]p)/;
