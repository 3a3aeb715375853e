import { ALL_STYLES } from "../edit/operations/layout-styles.js";
import { TABLE_FORMS } from "../edit/pieces.js";

export interface CommandReference {
  name: string;
  usage: string;
  summary: string;
  /** The words that can follow its path or value. */
  words: readonly string[];
}

const command = (usage: string, summary: string, ...words: string[]): CommandReference => ({
  name: usage.split(" ")[0] ?? "",
  usage,
  summary,
  words,
});

/** What any command can hold, described for people. */
export const GENERAL_WORDS: readonly Pick<CommandReference, "usage" | "summary">[] = [
  {
    usage: "COMMAND … if-present",
    summary: "Do nothing, quietly, where the path is missing. With `set`, it updates and never creates.",
  },
  {
    usage: "$NAME",
    summary: "A key or value that `tomlens edit --arg NAME=TEXT` or a program passes in. The playground passes none.",
  },
];

/** The script's commands, described for people. */
export const COMMANDS: readonly CommandReference[] = [
  command(
    "set PATH = VALUE [sorted | fit | before KEY | after KEY] [as inline|table|dotted] [verbatim]",
    "Replace a value. If the key is missing, add it, with any tables on the way to it.",
    ...["sorted", "fit", "before", "after", "as", ...TABLE_FORMS, "verbatim"],
  ),
  command(
    "append PATH = VALUE [sorted | fit] [unique] [as inline|table] [verbatim]",
    "Add an element at the end of an array. A missing array is created.",
    ...["sorted", "fit", "unique", "as", "inline", "table", "verbatim"],
  ),
  command(
    "insert PATH[N] = VALUE [verbatim]",
    "Add an element to an array, before the one that the path names.",
    "verbatim",
  ),
  command(
    "remove PATH [keep-comments] [keep-empty | prune]",
    "Remove a key, an element or a table, with the comments that it owns.",
    ...["keep-comments", "keep-empty", "prune"],
  ),
  command("disable PATH", "Comment out a key, an element or a table."),
  command("enable PATH", "Bring back a key, an element or a table that is commented out."),
  command("rename PATH to KEY", "Give a key or a table another name, wherever it is written.", "to"),
  command(
    "move PATH to|before|after PATH [alone]",
    "Move an item to a new path, or before or after one of its siblings. Its comments go with it.",
    ...["to", "before", "after", "alone"],
  ),
  command(
    "sort PATH [by KEY] [first KEY, ...] [last KEY, ...] [across-groups] [natural] [deep]",
    "Sort a table or an array. Each group between blank lines is sorted by itself, and comments go with their owners.",
    ...["by", "first", "last", "across-groups", "natural", "deep"],
  ),
  command(
    "convert PATH to inline|table|dotted",
    "Write a table in braces, as a section or as dotted keys. The data does not change.",
    "to",
    ...TABLE_FORMS,
  ),
  command(
    "style PATH STYLE [PER-LINE]",
    "Change how a value, a key, a header or the whole file is written.",
    ...ALL_STYLES,
  ),
  command(
    'comment PATH above|beside = "TEXT" [keep-existing]',
    'Write or replace a comment. "" removes it. With keep-existing, write under the lines above the item.',
    ...["above", "beside", "keep-existing"],
  ),
  command(
    "own PATH [above|below]",
    "Give an item the comments above or below it, so that later commands move and remove them with it.",
    ...["above", "below"],
  ),
  command("disown PATH", "Give the comments above an item to its table or array, so that they stay when it goes."),
  command(
    "merge PATH = 'TOML' [append-arrays] [keep-existing]",
    "Copy the keys and comments of other TOML into a table. A key that both have gets the new value.",
    ...["append-arrays", "keep-existing"],
  ),
  command('substitute PATH "OLD" with "NEW"', "Change some words within a string, wherever they occur in it.", "with"),
  command(
    'note PATH above|below|beside = "TEXT" [replacing "LINES" | after "LINES"]',
    "Write, change or delete comment lines that belong to no item, such as a title.",
    ...["above", "below", "beside", "replacing", "after"],
  ),
  command(
    "blank PATH above|below [N]",
    "Leave N blank lines above or below an item. N is 1 if you leave it out.",
    "above",
    "below",
  ),
  command(
    "space PATH [indent N] [before-equals N] [after-equals N] [before-comment N]",
    "Set the spaces on an item's line. N is a number, or tab.",
    ...["indent", "before-equals", "after-equals", "before-comment"],
  ),
  command(
    'directive NAME = "TEXT"',
    'Write or replace a line for tools at the top of the file, such as #:schema. "" removes it.',
  ),
  command(
    "format [align-equals] [align-comments] [indent-arrays N] [indent-tables N] [indent-keys N]",
    "Tidy the spacing. It can also line up each group, and indent. N is a number of spaces, or `tab`.",
    ...["align-equals", "align-comments", "indent-arrays", "indent-tables", "indent-keys"],
  ),
];
