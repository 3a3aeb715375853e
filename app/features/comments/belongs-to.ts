import { askCurrent, settled } from "../../session/client/engine";
import { changeText } from "../../session/editing";
import { featureStore } from "../../session/feature-store";
import { store } from "../../session/store";
import { offerUndo } from "../../session/undo";
import type { Anchor, MenuItem } from "../../ui/parts/MenuList";
import type { OwnerChoice } from "./types";

export const ownerMenu = featureStore<{ menu?: { items: MenuItem[]; anchor: Anchor } | undefined }>(() => ({}));

function choose({ isCurrent, line, changes }: OwnerChoice): void {
  if (isCurrent) return;
  changeText("edits", changes);
  store.setState({ reveal: { editor: "edits", span: { from: 0, to: 0 } } });
  offerUndo(line ? `Added to Edits: ${line}` : "Took the correction out of Edits.");
}

/** Offers the owners that the source's comment at an offset could have. */
export async function openOwnerMenu(offset: number, anchor: Anchor): Promise<void> {
  await settled();
  const { edits, source } = store.getState();
  const choices = await askCurrent("ownerChoices", offset);
  if (!choices?.length) return;
  const isStillRight = () => store.getState().edits === edits && store.getState().source === source;
  const items = choices.map((choice) => ({
    label: choice.label,
    note: `${choice.isCurrent ? "Its owner now. It is" : "It would be"} ${choice.fate ?? "kept"}.`,
    run: () => isStillRight() && choose(choice),
  }));
  ownerMenu.setState({ menu: { items, anchor } });
}
