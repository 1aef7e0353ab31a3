import type { Sensor } from "./sensor.js";
import type { Thermostat } from "./thermostat.js";

/** The wall panel. It is closed at night. */
export class Display {
  readonly #sensor: Sensor;

  constructor(sensor: Sensor, thermostat: Thermostat) {
    this.#sensor = sensor;
    sensor.on("reading", this.draw.bind(this));
    thermostat.switched.subscribe((isHeating) => console.log(`display: heating ${isHeating ? "on" : "off"}`));
  }

  draw(celsius: number): void {
    console.log(`display: ${celsius} °C`);
  }

  dispose(): void {
    this.#sensor.off("reading", this.draw.bind(this));
    console.log("display: closed");
  }
}
