import { askCurrent, isSettled, keepAsking } from "../../session/client/engine";
import { stopPointing } from "../../session/pointing";
import { afterPaint, latestOnly } from "../../session/scheduling";
import { store, watch } from "../../session/store";
import { treeState } from "./state";

function detailsRequest() {
  return { selection: store.getState().selection, mode: treeState.getState().mode };
}

/** Keeps the description of the selected item current. */
export function followSelection(): void {
  let described = store.getState().analysis;
  const describe = latestOnly(async () => {
    if (described !== store.getState().analysis) await afterPaint();
    if (!isSettled()) return;
    described = store.getState().analysis;
    const details = await askCurrent("details", detailsRequest());
    if (details)
      treeState.setState(({ form }) => ({ details, form: form?.title === details.title ? form : undefined }));
  });
  keepAsking("details", detailsRequest);
  watch(["analysis", "selection", treeState.fields("mode")], describe);
  watch(["source", "edits", "tab"], stopPointing);
  // The rows that these hold are of the texts as they were.
  watch(["source"], () => treeState.setState({ menu: undefined, moving: undefined, typing: undefined }));
}
