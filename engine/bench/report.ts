export const milliseconds = (time: number): string => `${time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0)} ms`;
export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(bytes < 100_000 ? 1 : 0)} kB`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)} ×`;
export const verdict = (figure: number, limit: number): string => (figure <= limit ? "met" : "MISSED");

/** A table's cells by column heading. */
export type Row = Record<string, string>;

/** A row with each time, and the first of them, which is ours, against a rival's. */
export function comparison<Name extends string>(
  set: string,
  medians: Record<Name, number>,
  rival: NoInfer<Name>,
  target: number,
): Row {
  const ratio = (Object.values<number>(medians)[0] ?? Number.NaN) / medians[rival];
  const cells = Object.entries<number>(medians).map(([name, time]) => [name, milliseconds(time)]);
  return { Files: set, ...Object.fromEntries(cells), Ratio: times(ratio), Target: verdict(ratio, target) };
}

/** Prints a Markdown table that also lines up in a terminal. */
export function printTable(title: string, rows: readonly Row[]): void {
  console.log(`\n${title}\n`);
  const [first] = rows;
  if (!first) {
    console.log("Skipped: the folder has no file for this.");
    return;
  }
  const columns = Object.keys(first).map((heading) => {
    const cells = rows.map((row) => row[heading] ?? "");
    const width = Math.max(heading.length, ...cells.map((cell) => cell.length));
    return [heading, "-".repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  for (let line = 0; line < rows.length + 2; line++) {
    console.log(`| ${columns.map((column) => column[line]).join(" | ")} |`);
  }
}
