import { askCurrent, isSettled, keepAsking } from "../../session/client/engine";
import { stopPointing } from "../../session/pointing";
import { afterPaint, latestOnly } from "../../session/scheduling";
import { store, watch } from "../../session/store";

function detailsRequest() {
  const { selection, treeMode } = store.getState();
  return { selection, mode: treeMode };
}

/** Keeps the description of the selected item current. */
export function followSelection(): void {
  let described = store.getState().analysis;
  const describe = latestOnly(async () => {
    if (described !== store.getState().analysis) await afterPaint();
    if (!isSettled()) return;
    described = store.getState().analysis;
    const details = await askCurrent("details", detailsRequest());
    if (details) store.setState({ details });
  });
  keepAsking("details", detailsRequest);
  watch(["analysis", "selection", "treeMode"], describe);
  watch(["source", "edits", "tab"], stopPointing);
}
