export const nanoseconds = (value: number): string => value.toFixed(value < 100 ? 1 : 0);
export const ratio = (value: number): string => `${value.toFixed(2)}x`;
export const judged = (text: string, met: boolean): string => (met ? text : `${text} **missed**`);

export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map((_, column) => (column ? "--:" : "---")), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}
