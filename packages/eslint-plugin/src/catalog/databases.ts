// Clients of databases and brokers, which keep a connection open between requests.
import type { Facts } from "./facts.js";

export const POOL_TYPE = /Pool$/;
export const GIVES_BACK = "release";

const LOST = "its connection is lost";

export const facts: Facts = {
  lenders: ["connect", "getConnection", "acquire"],
  failing: [
    { noun: "pool", modules: ["pg"], makers: ["Pool"], failsWhen: "an idle connection is lost" },
    { noun: "pool", modules: ["pg-pool"], makers: ["default"], failsWhen: "an idle connection is lost" },
    { noun: "client", modules: ["pg"], makers: ["Client"], failsWhen: LOST },
    { noun: "connection", modules: ["mysql", "mysql2"], makers: ["createConnection"], failsWhen: LOST },
    // ioredis prints an error that nobody hears, and goes on.
    { noun: "client", modules: ["redis", "@redis/client"], makers: ["createClient"], failsWhen: LOST },
    { noun: "connection", modules: ["amqplib"], makers: ["connect"], failsWhen: LOST },
    { noun: "client", modules: ["mqtt"], makers: ["connect", "connectAsync"], failsWhen: "the broker refuses it" },
  ],
};
