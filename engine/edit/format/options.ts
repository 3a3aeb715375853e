import { excerpt, fail } from "../../base/errors.js";

/** A number of spaces, or one tab. */
export type Indent = number | "tab";

export interface FormatOptions {
  /** Puts the `=` signs of each group in one column. */
  alignEquals?: boolean | undefined;
  /** Puts the comments beside the entries of each group in one column. */
  alignComments?: boolean | undefined;
  /** How far the lines of a wrapped array or inline table stand in from the line that opens it. */
  indentArrays?: Indent | undefined;
  /** How far a header stands in from the header of the table that holds it. */
  indentTables?: Indent | undefined;
  /** How far a pair stands in from its header. */
  indentKeys?: Indent | undefined;
}

export const WIDEST_INDENT = 16;

export const isIndent = (value: unknown): value is Indent =>
  value === "tab" || (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= WIDEST_INDENT);

export function indentText(indent: Indent | undefined): string | undefined {
  if (indent === undefined) return undefined;
  if (!isIndent(indent))
    fail("bad-option", `An indent is 0 to ${WIDEST_INDENT} spaces or "tab", not ${excerpt(String(indent))}.`);
  return indent === "tab" ? "\t" : " ".repeat(indent);
}
