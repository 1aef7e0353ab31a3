import type { Sensor } from "./sensor.js";

/** Warns before the pipes freeze. */
export class FrostAlarm {
  onFrost?: (celsius: number) => void;

  check(celsius: number): void {
    if (celsius <= 3) this.onFrost!(celsius);
  }
}

/** The panel's "test alarm" button. */
export function testAlarm(sensor: Sensor): void {
  sensor.emit("reading", -5);
}
