// Subscriptions on types that no library describes. A name only selects a call: its type has to agree.

/** A method that adds a listener, with the methods that would remove it. One of them must be on the same type. */
export const METHOD_PAIRS: readonly { readonly add: RegExp; readonly remove: readonly string[] }[] = [
  { add: /^(?:on|once|addListener|addEventListener)$/, remove: ["off", "removeListener", "removeEventListener"] },
  { add: /^\$(?:on|once)$/, remove: ["$off"] },
  { add: /^add(\w*(?:Listener|Observer|Handler|Callback))$/, remove: ["remove$1"] },
  { add: /^register(\w*(?:Listener|Observer))$/, remove: ["unregister$1", "remove$1"] },
  { add: /^on([A-Z]\w*)$/, remove: ["off$1"] },
  { add: /^(subscribe|listen|observe|observeDeep|watch)$/, remove: ["un$1"] },
];
export const PAIRED_REMOVAL =
  /^(\$?off([A-Z]\w*)?|(remove|unregister)\w*(Listener|Observer|Handler|Callback)|un(subscribe|listen|observe|observeDeep|watch))$/;
export const ONCE_NAME = /^\$?once$|Once$/;

/** A call that subscribes, if it also takes a function and returns a handle. */
export const SUBSCRIBE_NAME =
  /^[_#$]*(on(?![a-z])|once$|sub$|event$|subscribe|listen|watch|observe|(add|register|attach)\w*(Listener|Observer|Handler|Callback)$)/;
/** A call of any other name subscribes if its parameter, or what it returns, is named like this. */
export const LISTENER_PARAMETER = /^(listener|subscriber|observer)$/;
export const HANDLE_TYPE = /^I?(Unsubscribe|Unlisten|Subscription$)/;
/** Common calls that take a function and never subscribe. They are left before any type is asked for. */
export const ORDINARY_CALL =
  /^(forEach|map|flatMap|filter|find\w*|some|every|reduce|sort|then|catch|finally|set\w*|request\w*|push|add|use[A-Z]\w*|mock\w+|it|test|describe|(before|after)(Each|All))$/;

/** The method of a handle that ends its subscription, most telling first. */
export const HANDLE_METHODS = [
  "dispose",
  "unsubscribe",
  "remove",
  "off",
  "unlisten",
  "detach",
  "cancel",
  "stop",
  "close",
  "destroy",
  "disconnect",
];
/** The member under which a result carries its handle: `{ data: { subscription } }`. */
export const HANDLE_MEMBER = /^(data|subscription|handle|disposable|listener)$/;
/** Parameters and options that give a subscription to something else to end. */
export const OWNER_PARAMETER = /^(disposables|store|scope|signal|owner|subscriptions)$/;

/** Members that read a handle, or a collection of them, and end nothing. */
export const PASSIVE_MEMBER =
  /^(length|size|closed|disposed|isDisposed|has|includes|indexOf|delete|signal|aborted|next)$/;

/** Calls that give a new function each time. */
export const FRESH_FUNCTION_CALL = /^(bind|debounce|throttle|partial|once)$/;
/** On a value without a type, these add a listener if they are given a name and a function. */
export const UNTYPED_SUBSCRIBE = /^\$?(on|once|addListener)$/;
