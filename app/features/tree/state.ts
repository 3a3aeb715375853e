import { useStore } from "zustand";
import type { Selection } from "../../repro/snapshot";
import { featureStore } from "../../session/feature-store";
import type { Anchor, MenuItem } from "../../ui/parts/MenuList";
import type { Details, DropPlace, Prompt, RowPart, TreeRow, TreeView } from "./types";

/** A key or value that is being edited in place. It is kept here, as its row can scroll out of existence. */
export interface Typing {
  row: TreeRow;
  part: RowPart;
  text: string;
  takesFocus: boolean;
}

/** A row that is being dragged, or that was picked up to be put down with a click or a key. */
export interface Moving {
  row: TreeRow;
  isDragged: boolean;
  over?: { row: TreeRow; place: DropPlace } | undefined;
}

export interface OpenForm {
  label: string;
  prompt: Prompt;
  /** The item that it is for. The form closes when another is selected. */
  selection: Selection;
  title: string;
}

interface TreeState extends Omit<TreeView, "selection"> {
  /** The description of the selected item. */
  details: Details | undefined;
  typing: Typing | undefined;
  moving: Moving | undefined;
  form: OpenForm | undefined;
  menu: { label: string; items: MenuItem[]; anchor: Anchor } | undefined;
  /** Why the last gesture wrote nothing. */
  problem: string | undefined;
}

export const treeState = featureStore<TreeState>(({ selection }) => ({
  mode: selection.row?.startsWith("#") ? "syntax" : "tables",
  filter: "",
  keepsSelected: false,
  onlyChanges: false,
  toggled: {},
  details: undefined,
  typing: undefined,
  moving: undefined,
  form: undefined,
  menu: undefined,
  problem: undefined,
}));

export const useTree = <T>(select: (state: TreeState) => T): T => useStore(treeState, select);

export const viewSettings = ({ mode, filter, keepsSelected, onlyChanges, toggled }: TreeState) => ({
  mode,
  filter,
  keepsSelected,
  onlyChanges,
  toggled,
});
