import { EventEmitter } from "node:events";

interface SensorEvents {
  reading: [celsius: number];
  reconnected: [];
}

/** A thermometer on a radio link that sometimes drops. */
export class Sensor extends EventEmitter<SensorEvents> {
  receive(packet: string): void {
    if (packet === "HELLO") this.emit("reconnected");
    else this.emit("reading", Number(packet));
  }
}
