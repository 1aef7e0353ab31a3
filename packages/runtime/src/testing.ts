export { clearForTest, dispatchForTest } from "./testing/as-owner.js";
export { trackSubscriptions, type LiveSubscription, type SubscriptionTracker } from "./testing/tracker.js";
