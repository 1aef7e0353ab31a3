export { clearForTest, dispatchForTest } from "./testing/as-owner.js";
export { withEmit, type Emitting } from "./testing/with-emit.js";
export { trackSubscriptions, type LiveSubscription, type SubscriptionTracker } from "./testing/tracker.js";
