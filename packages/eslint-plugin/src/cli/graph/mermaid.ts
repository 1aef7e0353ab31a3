import { addTo } from "../../program/groups.js";
import { printable } from "../terminal-text.js";
import type { Mark, Report, ReportedEvent, ReportedSite } from "./report.js";
import { MARK_WORDS } from "./text.js";

// Mermaid's own `maxEdges` and `maxTextSize`, which a diagram cannot raise for itself.
const MAX_EDGES = 500;
const MAX_CHARACTERS = 50_000;

const STYLES: Record<Mark, string> = {
  unheard: "fill:#fff3cd,stroke:#b58100,color:#000",
  "never-fired": "fill:#e2e3e5,stroke:#555,stroke-dasharray:4 3,color:#000",
  cycle: "fill:#f8d7da,stroke:#b02a37,color:#000",
};

/** Dispatchers on the left, events in their owners' boxes, subscribers on the right. `omitted` events did not fit. */
export function asMermaid(report: Report): { diagram: string; omitted: number } {
  const rankOf = ({ marks, file }: ReportedEvent): number => (marks.length > 0 ? 0 : file === null ? 2 : 1);
  const ranked = report.events.toSorted((a, b) => rankOf(a) - rankOf(b));
  for (let count = ranked.length; ; count = Math.floor(count * 0.95)) {
    const omitted = ranked.length - count;
    const { lines, edges } = draw(
      ranked.slice(0, count).sort((a, b) => a.id - b.id),
      report.cycles,
    );
    if (omitted > 0) lines.push(`note[${label(`${omitted} more events do not fit. Narrow the map with --only.`)}]`);
    else if (count === 0) lines.push(`note[${label("No events")}]`);
    const diagram = ["flowchart LR", ...lines.map((line) => `  ${line}`)].join("\n");
    if (edges < MAX_EDGES && diagram.length < MAX_CHARACTERS) return { diagram, omitted };
  }
}

function draw(events: readonly ReportedEvent[], cycles: Report["cycles"]): { lines: string[]; edges: number } {
  const lines: string[] = [];
  const edges = new Set<string>();
  const parties = new Map<string, string>();
  const partyOf = (side: "d" | "s", site: ReportedSite): string => {
    const name = site.in?.split(".")[0] ?? site.file;
    const key = `${side} ${site.file} ${name}`;
    const id = parties.get(key) ?? `${side}${parties.size}`;
    if (!parties.has(key)) lines.push(`${id}[${label(name)}]`);
    parties.set(key, id);
    return id;
  };
  const arrow = ({ definite }: ReportedSite): string => (definite ? "-->" : "-.->");
  const owners = new Map<string, ReportedEvent[]>();
  for (const event of events) {
    addTo(owners, `${event.file ?? ""}\n${event.owner}`, event);
    for (const site of event.dispatchers) edges.add(`${partyOf("d", site)} ${arrow(site)} e${event.id}`);
    for (const site of event.subscribers) edges.add(`e${event.id} ${arrow(site)} ${partyOf("s", site)}`);
  }
  for (const [index, owned] of [...owners.values()].entries()) {
    lines.push(`subgraph o${index}[${label(owned[0]?.owner ?? "")}]`, ...owned.map(eventNode), "end");
  }
  const drawn = new Map(events.map((event) => [event.id, event]));
  for (const members of cycles.map((cycle) => new Set(cycle.filter((id) => drawn.has(id))))) {
    for (const id of members) {
      for (const next of drawn.get(id)?.triggers ?? []) if (members.has(next)) edges.add(`e${id} ==> e${next}`);
    }
  }
  const styles = Object.entries(STYLES).map(([mark, style]) => `classDef ${classOf(mark)} ${style}`);
  return { lines: [...lines, ...edges, ...styles], edges: edges.size };
}

function eventNode({ id, name, marks }: ReportedEvent): string {
  const mark = marks.at(-1);
  const text = label(name || '""', ...marks.map((each) => MARK_WORDS[each]));
  return `  e${id}([${text}])${mark ? `:::${classOf(mark)}` : ""}`;
}

function classOf(mark: string): string {
  return mark.replace("-", "");
}

// Mermaid reads a label as Markdown, HTML, maths and icon names at once, and finds `direction LR` even inside one.
// So only words, and the punctuation of paths, are written as they are.
const SPECIAL = /[^\p{L}\p{N}  ./]|\.(?!\p{L})|(?<=www)\.|^ | $|(?<=direction) /giu;

function label(...lines: string[]): string {
  const encode = (line: string): string =>
    printable(line).replace(SPECIAL, (character) => `#${character.codePointAt(0) ?? 0};`);
  return `"${lines.map(encode).join("<br>")}"`;
}
