import type { Selection } from "../../repro/snapshot";
import type { Span } from "../../shared/spans";

export type TreeMode = "tables" | "syntax";

export interface Focus {
  mode: TreeMode;
  selection: Selection;
}

export interface TreeView extends Focus {
  filter: string;
  /** Whether the selected row stays even if it does not match the filter, as after it was renamed. */
  keepsSelected: boolean;
  onlyChanges: boolean;
  /** The rows that the user opened or closed, by id. */
  toggled: Record<string, boolean>;
}

/** What the edits do to a node. "within" is for one that only has changes somewhere inside it. */
export type NodeChange = "added" | "removed" | "disabled" | "changed" | "renamed" | "moved" | "reordered" | "within";

export interface TreeRow extends Span {
  id: string;
  /** The text that its span is in, and the `row` of a selection on it there. */
  side: Selection["side"];
  selects: Selection["row"];
  change?: NodeChange;
  /** Its value, key, path or form before the change. */
  was?: string;
  isCommentedOut?: boolean;
  /** For an item that the result has: the texts that editing it in place starts with, and whether rows can go into it. */
  editable?: Record<RowPart, string | undefined> & { holdsItems: boolean };
  /** The rows that it lies within, which stay open once it is chosen. */
  ancestors: string[];
  level: number;
  position: number;
  siblings: number;
  /** Nothing for a row without children. */
  expanded: boolean | undefined;
  label: string;
  kind: string;
  preview: string;
  comments: number;
  tint: number;
}

/** What a key does in the tree: the row that it selects, and whether it opens or closes that row. */
export interface TreeMove {
  row: TreeRow;
  expand?: boolean;
}

export type OptionWord = "fit" | "unique" | "natural";

/** An action that needs something typed before its line can be written. */
export interface Prompt {
  command: "set" | "add" | "append" | "insert" | "rename" | "move" | "above" | "beside" | "sort";
  path: string;
  /** The fields that it asks for, with the text that they start with. */
  key?: string;
  value?: string;
  /** Whether the value is text, as opposed to TOML. Where that is not said, its neighbours decide. */
  asText?: boolean;
  /** The words that may end the line, and whether each does. */
  words?: Partial<Record<OptionWord, boolean>>;
}

/** Actions of one `group` stand together in the menu. */
export type Action = { label: string; group?: number } & ({ line: string } | { prompt: Prompt });

export interface Details {
  side: Selection["side"];
  title: string;
  summary: string;
  /** One line for under the editor: the rule of the comment at the cursor, or else the item. */
  hint: string;
  /** Where the comment at the cursor starts, if it can be given another owner. */
  correctable?: number | undefined;
  spans: Span[];
  /** The same item in the other text. */
  otherSpans: Span[];
  comments: Span[];
  explanation: string[];
  forms: { label: string; text: string }[];
  actions: Action[];
  /** The item's path in the source, for the preview of its removal. */
  sourcePath?: string | undefined;
  /** Why there are no actions. */
  note?: string;
}

/** What can be edited in place. */
export type RowPart = "key" | "value";

export type DropPlace = "before" | "after" | "into";

/** Something that the user does to a row. */
export type Gesture =
  | { kind: "action"; label: string }
  | { kind: "form"; prompt: Prompt }
  | { kind: "typing"; part: RowPart; text: string }
  | { kind: "drop"; place: DropPlace; target: Selection };

/** Why a gesture writes nothing. */
interface Refusal {
  problem: string;
  changesNothing?: boolean;
}

export type Planned = { lines: string } | Refusal;

/** `selects` is the item to select in the new result, where the selection would not follow by itself. */
export type Tried = { lines: string; selects: (Span & { path: string }) | undefined } | Refusal;
