// Columns across rows of inline tables. A new row joins them; no old one is padded anew, as that would rewrite other values.
import { skipSpaces, skipSpacesBack } from "../../base/characters.js";
import type { ChunkedText } from "../../syntax/chunked-text.js";
import { findMark } from "../../syntax/marks.js";
import { linesFrom, padTo, widthOf } from "./alignment.js";

/** A place within the braces of a line where a column can start: a key, its `=`, its comma, or the closing brace. */
interface Stop {
  /** The same on each row, such as `run`, `run =` or `}`. */
  name: string;
  /** The spaces before it. */
  from: number;
  to: number;
}

function stopsOf(line: string): Stop[] {
  const stops: Stop[] = [];
  let depth = 0;
  let key = "";
  const add = (name: string, to: number): void => void stops.push({ name, from: skipSpacesBack(line, to), to });
  for (let at = findMark(line, "{[,=]}"); at >= 0; at = findMark(line, "{[,=]}", at + 1)) {
    const mark = line.charAt(at);
    const isInRow = depth === 1;
    if (mark === "{" || (depth && mark === "[")) depth++;
    else if (depth && (mark === "}" || mark === "]")) depth--;
    if (depth === 1 && (mark === "{" || mark === ",")) {
      const start = skipSpaces(line, at + 1);
      if (mark === ",") add(`${key} ,`, at);
      key = line.slice(start, findMark(line, "=}", start)).trim();
      if (mark === ",") add(key, start);
    } else if (isInRow && (mark === "=" || mark === "}")) add(mark === "=" ? `${key} =` : mark, at);
  }
  return stops;
}

/** How many rows up and down are read: enough to find a padded one in a key map, where most rows are. */
const MOST_ROWS = 8;
/** A longer line, such as one with a URL and its hash, is not laid out in columns. */
const LONGEST_ROW = 400;

/** The columns of the row of an inline table at `offset` that it shares with the next rows, where one is padded to them. */
export function rowColumns(text: ChunkedText, offset: number): Map<string, number> {
  const columns = new Map<string, number>();
  const [start, end] = [text.lineStart(offset), text.lineEnd(offset)];
  const line = end - start < LONGEST_ROW ? text.slice(start, end) : "";
  if (!line.includes("{")) return columns;
  const sides = [-1, 1].map((direction) => {
    const rows: string[] = [];
    for (const row of linesFrom(text, offset, direction)) {
      if (row.length > LONGEST_ROW || !row.includes("{") || rows.push(row) === MOST_ROWS) break;
    }
    return rows;
  });
  if (![line, ...sides.flat()].some((row) => /\{.*\S {2,}[^\s#]/.test(row))) return columns;
  for (const own of stopsOf(line)) {
    const column = widthOf(line.slice(0, own.to));
    const sharing = [own];
    for (const rows of sides) {
      for (const row of rows) {
        const stop = stopsOf(row).find(({ name }) => name === own.name);
        if (!stop) continue;
        if (widthOf(row.slice(0, stop.to)) !== column) break;
        sharing.push(stop);
      }
    }
    if (sharing.length > 1 && sharing.some(({ from, to }) => to - from > 1)) columns.set(own.name, column);
  }
  return columns;
}

/** A new row, padded to the columns of its neighbours where it fits them. */
export function joinColumns(columns: ReadonlyMap<string, number>, line: string): string {
  if (!columns.size || line.includes("\n")) return line;
  let padded = "";
  let position = 0;
  for (const { name, from, to } of stopsOf(line)) {
    const column = columns.get(name);
    if (column === undefined) continue;
    padded += line.slice(position, from);
    if (!name.endsWith(",") || widthOf(padded) < column) padded += padTo(column, padded);
    position = to;
  }
  return padded + line.slice(position);
}
