// What JavaScript's own functions do.

/** Calls its callback, before it returns, with each member of its receiver. */
export const ITERATION_METHOD = /^(forEach|map|flatMap)$/;
/** Calls its callback with each member of its receiver, or with what its receiver promises. */
export const VISITING_METHOD = /^(forEach|map|flatMap|some|every|filter|find|then)$/;
/** Gives one of a collection's members, or a collection of some, as its result. */
export const ELEMENT_METHOD =
  /^(at|get|find|findLast|pop|shift|deref|values|entries|filter|slice|splice|concat|toReversed|toSorted)$/;
/** Puts its last argument into its receiver. */
export const STORING_METHOD = /^(push|unshift|add|set)$/;
/** Calls the function that it is given later, and does nothing else with it. */
export const SCHEDULER =
  /^(set(Timeout|Interval|Immediate)|request(AnimationFrame|IdleCallback)|queueMicrotask|nextTick|then|catch|finally)$/;
export const GLOBAL_OBJECT = /^(window|globalThis|self|global)$/;
