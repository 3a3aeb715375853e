import type { Selection } from "../../repro/snapshot";
import { ask } from "../../session/client/engine";
import { pointAtRemoval, stopPointing } from "../../session/pointing";
import type { Anchor, MenuItem } from "../../ui/parts/MenuList";
import { onSelectedRow, onSelection } from "./choosing";
import { pickUp, putDown, takeAction } from "./gestures";
import { treeState } from "./state";
import type { Details, TreeRow } from "./types";

/** The keys that do the same on a row; see keys.ts. */
const ACTION_KEYS: Record<string, string> = {
  Set: "Enter",
  Rename: "F2",
  Remove: "Delete",
  "Move up": "Alt+ArrowUp",
  "Move down": "Alt+ArrowDown",
};

function actionItems({ actions, title, sourcePath }: Details, selection: Selection): MenuItem[] {
  const showRemoval = () => {
    if (sourcePath !== undefined) pointAtRemoval(sourcePath);
    return stopPointing;
  };
  return actions.flatMap((action, index) => {
    const { label, group } = action;
    const item: MenuItem = {
      label,
      keys: ACTION_KEYS[label],
      startsGroup: index > 0 && group !== actions[index - 1]?.group,
      run: () => ("line" in action ? takeAction(label) : treeState.setState({ form: { ...action, title, selection } })),
      ...(label === "Remove" && { preview: showRemoval }),
    };
    if (label !== "Move to a new path…" || treeState.getState().mode === "syntax") return item;
    return [item, { label: "Move to another row…", keys: "Space", run: () => onSelectedRow(pickUp) }];
  });
}

/** The actions on the selected item. */
function openActions(anchor: Anchor): void {
  onSelection(async (selection) => {
    const details = await ask("details", { selection, mode: treeState.getState().mode });
    if (!details) return;
    const items = actionItems(details, selection);
    const menu = items.length ? { label: `Actions on ${details.title}`, items, anchor } : undefined;
    treeState.setState({ details, menu, problem: menu ? undefined : details.note });
  });
}

/** The places at a row where the one that was picked up can be put down. */
function openPlaces(moved: TreeRow, target: TreeRow, anchor: Anchor): void {
  const places = [
    ...(target.level > 1 ? (["before", "after"] as const) : []),
    ...(target.editable?.holdsItems ? (["into"] as const) : []),
  ];
  const items = places.map((place) => ({
    label: `Move ${place} ${target.label}`,
    run: () => putDown(moved, place, target),
  }));
  if (items.length) treeState.setState({ menu: { label: `Where to move ${moved.label}`, items, anchor } });
}

/** The menu of the selected row. */
export function openMenu(anchor: Anchor): void {
  const { moving } = treeState.getState();
  if (!moving) openActions(anchor);
  else onSelectedRow((row) => row.id !== moving.row.id && openPlaces(moving.row, row, anchor));
}
