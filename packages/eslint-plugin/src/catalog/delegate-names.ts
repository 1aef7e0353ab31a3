// Types cannot tell an event from a command, since both are `() => void`. Names are the only evidence left.

/** `onChange`, `changeListener`, `callback`. */
export const NOTIFICATION_NAME =
  /^[_#]*on[A-Z_a-z]|([Ll]istener|[Cc]allback|[Hh]andler|[Oo]bserver|[Ss]ubscriber|[Cc]b)s?$/;

/** A function, or a list of them, that ends or settles something. */
export const COMMAND_NAME =
  /^[_#]*(dispos|clean|teardown|destroy|unsub|unlisten|unregister|unbind|unwatch|detach|release|cancel|abort|stop|close|remove|resolve|reject|undo|finaliz|next|continu)|(disposers?|disposables?|cleanups?|teardowns?|queue|resolvers?|resolve|reject)$/i;

/** An object in which a caller passes callbacks. */
export const OPTIONS_NAME = /(options|opts|config|settings|props|params|callbacks|handlers|hooks|delegate)$/i;

/** Methods through which Angular's forms hand a control its one callback, whether or not the class names the interface. */
export const ONE_CALLBACK_SETTERS = new Set(["registerOnChange", "registerOnTouched", "registerOnValidatorChange"]);
