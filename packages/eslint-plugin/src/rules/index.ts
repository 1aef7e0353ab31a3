import { noDeadListener } from "./no-dead-listener.js";
import { noDuplicateSubscription } from "./no-duplicate-subscription.js";
import { noExposedDispatcher } from "./no-exposed-dispatcher.js";
import { noForeignDispatch } from "./no-foreign-dispatch.js";
import { noHandlerOverwrite } from "./no-handler-overwrite.js";
import { noIneffectiveUnsubscribe } from "./no-ineffective-unsubscribe.js";
import { noRawDelegate } from "./no-raw-delegate.js";
import { noRawEmitter } from "./no-raw-emitter.js";
import { noUnguardedInvoke } from "./no-unguarded-invoke.js";
import { requireDispose } from "./require-dispose.js";
import { requireErrorListener } from "./require-error-listener.js";

export const rules = {
  "no-dead-listener": noDeadListener,
  "no-duplicate-subscription": noDuplicateSubscription,
  "no-exposed-dispatcher": noExposedDispatcher,
  "no-foreign-dispatch": noForeignDispatch,
  "no-handler-overwrite": noHandlerOverwrite,
  "no-ineffective-unsubscribe": noIneffectiveUnsubscribe,
  "no-raw-delegate": noRawDelegate,
  "no-raw-emitter": noRawEmitter,
  "no-unguarded-invoke": noUnguardedInvoke,
  "require-dispose": requireDispose,
  "require-error-listener": requireErrorListener,
};
