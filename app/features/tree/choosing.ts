// Which row is selected. Only the worker knows the rows, so a key takes effect a moment after it is pressed, and
// whatever is done next must wait its turn.

import type { Selection } from "../../repro/snapshot";
import { ask, settled } from "../../session/client/engine";
import { inTurn } from "../../session/scheduling";
import { type State, store } from "../../session/store";
import { treeState, viewSettings } from "./state";
import type { TreeMove, TreeRow } from "./types";

const enqueue = inTurn((work: () => Promise<void>) => work());
/** How many keys and gestures are waiting their turn. */
let waiting = 0;
let clicks = 0;
/** The row that was chosen last, and the state of the page in which that row is still right. */
let chosen: ({ row: TreeRow } & Pick<State, "selection" | "source" | "edits">) | undefined;

const viewAt = (selection: Selection) => ({ ...viewSettings(treeState.getState()), selection });

export const selectionOf = ({ side, from, selects }: TreeRow): Selection => ({
  side,
  anchor: from,
  head: from,
  row: selects,
});

export function focusTree(): void {
  document.querySelector<HTMLElement>("[role=tree]")?.focus();
}

/** Selects a row and moves the editor's cursor to it. */
function chooseRow({ row, expand }: TreeMove): void {
  const opened = Object.fromEntries(row.ancestors.map((id) => [id, true]));
  treeState.setState(({ toggled }) => ({
    toggled: { ...toggled, ...opened, ...(expand !== undefined && { [row.id]: expand }) },
    problem: undefined,
  }));
  store.setState({ selection: selectionOf(row), reveal: { editor: row.side, span: row, cursor: "move" } });
  const { selection, source, edits } = store.getState();
  chosen = { row, selection, source, edits };
}

export function clickRow(move: TreeMove): void {
  clicks++;
  chooseRow(move);
}

/** Runs `work` after the earlier keys and gestures, on the selection that they leave, once the result is up to date. */
export function onSelection(work: (selection: Selection) => Promise<void>): void {
  const [asked, clicksThen] = [store.getState(), clicks];
  waiting++;
  enqueue(async () => {
    try {
      const isReady = await settled();
      const now = store.getState();
      if (isReady && now.work === asked.work) await work((clicks === clicksThen ? now : asked).selection);
    } finally {
      waiting--;
    }
  });
}

/** At once where the row is known, so that a field opens in time for the next key that is typed. */
export function onSelectedRow(use: (row: TreeRow) => void): void {
  const { selection, source, edits } = store.getState();
  if (!waiting && chosen?.selection === selection && chosen.source === source && chosen.edits === edits)
    use(chosen.row);
  else
    onSelection(async (latest) => {
      const row = await ask("selectedRow", viewAt(latest));
      if (row) use(row);
    });
}

export function pressInTree(key: string): void {
  const clicksThen = clicks;
  onSelection(async (selection) => {
    const move = await ask("treeMove", { view: viewAt(selection), key });
    if (move && clicks === clicksThen) chooseRow(move);
  });
}
