// Text that is about to be placed, without the indentation and spacing that its new place will give it.

import type { Range } from "../base/changes.js";
import type { Entry } from "../syntax/nodes.js";

export interface Notes {
  /** Comment lines, and "" for a blank one. */
  above?: readonly string[];
  /** The comment after it, with the spaces before that. */
  beside?: string;
  /** Comment lines that the user has said are about the entry above them. */
  under?: readonly string[];
}

/** A pair, or an element if it has no key. */
export interface EntryText extends Notes {
  key: string;
  value: string;
  /** For a multi-line value that comes from another line: that line's indentation. */
  indent?: string | undefined;
  /** For one that comes from another line of the same text: that line's ending. */
  lineEnding?: string;
  /** For one that moves among its siblings: the column in which its comment is aligned with theirs. */
  commentColumn?: number | undefined;
  /** For one that comes from elsewhere: whether a blank line stood before it there. */
  wasSetOff?: boolean;
  /** Whether it starts a group of its own after the entry before. */
  isApart?: boolean;
}

export interface SectionText extends Notes {
  header: string;
  pairs: readonly EntryText[];
  /** Comment lines after its pairs. */
  below?: readonly string[];
  /** Whether it is there only to hold its pairs, and so is one with any other of its header in its place. */
  isShared?: boolean;
  /** The header of a section whose looks it copies. */
  like?: Entry | undefined;
}

/** Whole lines of the text, which hold some sections that are to get other headers or another place. */
export interface SectionLines extends Range {
  /** Each header among them, and what it becomes. */
  headers: readonly { origin: Entry; text: string }[];
  /** What the first becomes. */
  header: string;
}

/** Text in parts. A string's lines are ended like those at its new place, and an `exact` part is written as it is. */
export type NewText = readonly (string | { exact: string })[];

export type Block = SectionText | SectionLines;

export const joinKeys = (...keys: string[]): string => keys.filter(Boolean).join(".");

export const withPrefix = (prefix: string, pairs: readonly EntryText[]): readonly EntryText[] =>
  prefix ? pairs.map((pair) => ({ ...pair, key: joinKeys(prefix, pair.key) })) : pairs;

/** All the comments of a piece, for a place that can only hold them above. */
export const commentsOf = ({ above = [], beside = "", under = [] }: Notes): string[] =>
  [...above, beside.trim(), ...under].filter(Boolean);

export const commentLines = (lines: readonly string[] | undefined, indent: string): string =>
  lines?.map((line) => `${line && indent + line}\n`).join("") ?? "";

export const TABLE_FORMS = ["inline", "table", "dotted"] as const;
export const ARRAY_FORMS = ["inline", "table"] as const;
export type TableForm = (typeof TABLE_FORMS)[number];

/** What `walk` calls the form `table`. These are accepted wherever that is. */
export const SECTION_WORDS = ["section", "sections"] as const;
export type SectionWord = (typeof SECTION_WORDS)[number];

export const formCalled = <Form extends string>(word: Form | SectionWord): Form | "table" =>
  SECTION_WORDS.includes(word as SectionWord) ? "table" : (word as Form);

/** A value that can be written in each form that its place may call for. */
export interface Content {
  /** Whether it is a table, or an array of tables that may be written as sections. */
  readonly type: "table" | "tables" | "value";
  /** The form that it takes wherever it can. */
  readonly form: TableForm;
  inline(key: string): EntryText;
  dotted(key: string): readonly EntryText[];
  /** `isElement` makes a table one of an array of tables. */
  sections(path: string, isElement?: boolean): readonly Block[];
}

/** Gives the comment that follows a line of new text, with the spaces before it. */
export type CommentWriter = (line: string, entry: EntryText) => string;

/** Pairs on lines of their own, with their comments. */
export function pairLines(
  pairs: readonly EntryText[],
  indent: string,
  write: (pair: EntryText) => string,
  comment: CommentWriter = (_, pair) => pair.beside ?? "",
): NewText {
  return pairs.map((pair) => {
    const above = commentLines(pair.above, indent);
    const code = indent + write(pair);
    const line = code + comment(code, pair);
    const end = `\n${commentLines(pair.under, indent)}`;
    const { lineEnding } = pair;
    if (!lineEnding) return above + line + end;
    return { exact: above.replaceAll("\n", lineEnding) + line + end.replaceAll("\n", lineEnding) };
  });
}
