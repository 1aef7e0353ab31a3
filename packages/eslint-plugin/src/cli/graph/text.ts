import { counted, printable } from "../terminal-text.js";
import type { Mark, Report, ReportedEvent, ReportedSite } from "./report.js";

export const MARK_WORDS: Record<Mark, string> = {
  unheard: "nobody hears it",
  "never-fired": "nothing fires it",
  cycle: "in a cycle",
};

export function asText({ events, cycles }: Report): string {
  const lines = events.flatMap((event, index) => {
    const previous = events[index - 1];
    const isNewOwner = previous?.owner !== event.owner || previous.file !== event.file;
    const place = event.file === event.owner ? "" : `  (${event.file ?? "library"})`;
    const heading = isNewOwner ? [...(previous ? [""] : []), event.owner + place] : [];
    return [...heading, ...describe(event)];
  });
  const nameOf = (id: number): string => `${events[id]?.owner ?? ""}.${events[id]?.name ?? ""}`;
  for (const cycle of cycles) {
    lines.push("", "Cycle");
    for (const id of cycle) {
      const next = events[id]?.triggers.filter((other) => cycle.includes(other)) ?? [];
      lines.push(`  ${nameOf(id)} -> ${next.map(nameOf).join(", ")}`);
    }
  }
  const count = (mark: Mark): number => events.filter(({ marks }) => marks.includes(mark)).length;
  const summary =
    `${counted(events.length, "event")}: ${count("unheard")} that nobody hears, ` +
    `${count("never-fired")} that nothing fires, ${counted(cycles.length, "cycle")}.`;
  return [...lines, ...(lines.length > 0 ? [""] : []), summary].map(printable).join("\n");
}

function describe({ name, marks, dispatchers, subscribers }: ReportedEvent): string[] {
  const line = (verb: string, site: ReportedSite): string =>
    `    ${`${verb}${site.definite ? "" : "?"}`.padEnd(12)}${site.file}:${site.line}${site.in === null ? "" : `  ${site.in}`}`;
  return [
    `  ${name || '""'}${marks.map((mark) => `  [${MARK_WORDS[mark]}]`).join("")}`,
    ...dispatchers.map((site) => line("dispatched", site)),
    ...subscribers.map((site) => line("heard", site)),
  ];
}
