// Keeps an edited line in the columns that it shares with its neighbours.
import { applyChanges, byPosition, type Change } from "../../base/changes.js";
import { skipSpaces, skipSpacesBack } from "../../base/characters.js";
import type { ChunkedText } from "../../syntax/chunked-text.js";
import { findMark } from "../../syntax/marks.js";
import { alignedColumn, linesFrom, padTo, widthOf } from "./alignment.js";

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

/** How many rows up and down are read, and the longest that is still a row. */
const MOST_ROWS = 8;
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

/** The changes of spaces that bring the stops of a line into columns, where they fit. */
function paddingsTo(columns: ReadonlyMap<string, number>, line: string, notBefore = 0): Change[] {
  const paddings: Change[] = [];
  for (const { name, from, to } of stopsOf(line)) {
    const column = columns.get(name);
    if (column === undefined || from < notBefore) continue;
    const lead = applyChanges(line.slice(0, from), paddings);
    const insert = name.endsWith(",") && widthOf(lead) >= column ? "" : padTo(column, lead);
    if (insert.length !== to - from) paddings.push({ from, to, insert });
  }
  return paddings;
}

/** A new row, padded to the columns of its neighbours. */
export const joinColumns = (columns: ReadonlyMap<string, number>, line: string): string =>
  columns.size && !line.includes("\n") ? applyChanges(line, paddingsTo(columns, line)) : line;

/** The changes that keep the rest of a row in its columns, after the changes on its line. */
function keepRowColumns(text: ChunkedText, onLine: readonly Change[], end: number): Change[] {
  const [first, last] = [onLine[0] as Change, onLine.at(-1) as Change];
  const start = text.lineStart(last.to);
  if (first.from < start || onLine.some(({ insert }) => insert.includes("\n"))) return [];
  const columns = rowColumns(text, last.to);
  if (!columns.size) return [];
  const edited = applyChanges(text.slice(start, end), onLine, start);
  const shift = end - edited.length;
  return paddingsTo(columns, edited, last.to - shift).map(({ from, to, insert }) => ({
    from: from + shift,
    to: to + shift,
    insert,
  }));
}

/** The change that keeps a line's comment in its column, after the changes on that line. */
function keepCommentColumn(text: ChunkedText, onLine: readonly Change[], end: number): Change[] {
  const { to } = onLine.at(-1) as Change;
  const rest = text.slice(to, end);
  const hash = findMark(rest, "#");
  if (hash < 0) return [];
  const isCommaAlone = onLine.every((change) => /^ *,$/.test(change.insert + text.slice(change.from, change.to)));
  const from = to + skipSpacesBack(rest, hash);
  const column = isCommaAlone || from === to + hash ? undefined : alignedColumn(text, to + hash, "#");
  if (column === undefined) return [];
  const start = text.lineStart((onLine[0] as Change).from);
  const edited = applyChanges(text.slice(start, from), onLine, start);
  const insert = padTo(column, edited);
  return /[^ \t\n][ \t]*$/.test(edited) && insert.length !== to + hash - from ? [{ from, to: to + hash, insert }] : [];
}

/** Adds to sorted changes those that keep the edited lines in their aligned columns. */
export function keepColumns(text: ChunkedText, changes: Change[]): Change[] {
  const paddings: Change[] = [];
  for (let start = 0, next = 0; start < changes.length; start = next) {
    let end = -1;
    for (let change = changes[next]; change && (end < 0 || change.from <= end); change = changes[++next]) {
      if (change.to > end) end = text.lineEnd(change.to);
    }
    const rest = text.slice((changes[next - 1] as Change).to, end);
    if (!/[#}]/.test(rest)) continue;
    const onLine = changes.slice(start, next);
    const inRow = rest.includes("}") ? keepRowColumns(text, onLine, end) : [];
    paddings.push(...inRow, ...keepCommentColumn(text, [...onLine, ...inRow], end));
  }
  return paddings.length ? changes.concat(paddings).sort(byPosition) : changes;
}
