import path from "node:path";
import { expect, it } from "vitest";
import { check, REPOSITORY } from "./support/command.js";

it("finds the example application's faults", () => {
  const { status, findings } = check(path.join(REPOSITORY, "packages/example"));
  expect(findings).toEqual([
    "src/display.ts:11 require-dispose",
    "src/display.ts:19 no-ineffective-unsubscribe",
    "src/frost-alarm.ts:8 no-unguarded-invoke",
    "src/frost-alarm.ts:8 no-raw-delegate",
    "src/frost-alarm.ts:14 no-foreign-dispatch",
    "src/frost-alarm.ts:14 no-raw-emitter",
    "src/history.ts:19 no-duplicate-subscription",
    "src/sensor.ts:11 no-raw-emitter",
    "src/sensor.ts:12 no-raw-emitter",
    "src/thermostat.ts:6 no-exposed-dispatcher",
  ]);
  expect(status).toBe(1);
});
