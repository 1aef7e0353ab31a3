import type { Facts } from "./facts.js";

export const facts: Facts = {
  mountMethods: ["onModuleInit", "onApplicationBootstrap"],
  teardownMethods: ["onModuleDestroy", "onApplicationShutdown"],
  singletonDecorators: ["Injectable", "Controller", "Module", "WebSocketGateway"],
  handlerDecorators: [
    "Get",
    "Post",
    "Put",
    "Patch",
    "Delete",
    "Sse",
    "Cron",
    "Interval",
    "OnEvent",
    "MessagePattern",
    "EventPattern",
  ],
  messageDecorators: ["SubscribeMessage"],
};
