// Which rxjs chains complete.

/** Ends the chain when its notifier fires, or when the component is destroyed. */
export const UNTIL_OPERATOR = /until(?!\w*Changed)\w*(destroy|unmount|dispos)|^takeUntil|^autoUnsubscribe$/i;
export const NOTIFIER_OPERATOR = "takeUntil";
/** Ends the chain after some values. */
export const TAKING_OPERATOR = /^(take|takeWhile|first|find|findIndex|elementAt|isEmpty)$/;
/** Subscribes to other observables, which go on after the source has completed. */
export const JOINING_OPERATOR =
  /^((switch|merge|concat|exhaust|flat)Map(To)?|(combineLatest|merge|concat)With|expand)$/;
/** Without `refCount`, stays subscribed to its source when its own subscribers have left. */
export const REPLAY_OPERATOR = "shareReplay";

/** Functions whose observable completes. `timer` does when it has no period. */
export const FINITE_CREATOR = /^(of|range|forkJoin|ajax|fromFetch|throwError|bindCallback|bindNodeCallback)$/;
export const CLOCK_CREATOR = /^(interval|timer|animationFrames)$/;
/** Functions whose observable lives as long as their arguments do. */
export const COMBINING_CREATOR = /^(combineLatest|merge|concat|zip|race|from|fromEvent|toObservable)$/;
/** Methods that give a view of their receiver's state or events, where others usually make one request. */
export const STREAM_METHOD =
  /^(select\w*|asObservable|watch\w*|observe\w*|listen\w*|on([A-Z]\w*)?|\w*([cC]hanges|Stream|Updates|\$))$/;
export const RXJS_PACKAGE = "rxjs";
