import { Display } from "./display.js";
import { FrostAlarm, testAlarm } from "./frost-alarm.js";
import { History } from "./history.js";
import { Sensor } from "./sensor.js";
import { Thermostat } from "./thermostat.js";

const sensor = new Sensor();
const thermostat = new Thermostat(sensor, 18);
const display = new Display(sensor, thermostat);
const history = new History(sensor);
const alarm = new FrostAlarm();
const cellarAlarm = new FrostAlarm();

alarm.onFrost = (celsius) => console.log(`alarm: ${celsius} °C`);
sensor.on("reading", (celsius) => alarm.check(celsius));

for (const packet of ["HELLO", "17", "HELLO", "19"]) sensor.receive(packet);
cellarAlarm.check(9);
display.dispose();
testAlarm(sensor);
console.log(`history: ${history.readings.join(", ")}`);
