import { useEffect, useState } from "react";
import { ReferenceOr } from "../../features/edits/ReferenceOr";
import { TABS } from "../../repro/snapshot";
import { showTab } from "../../session/front";
import { latestOnly } from "../../session/scheduling";
import { linkTo } from "../../session/sharing";
import { addressOf, type EmbedPane } from "../../session/storage/embedding";
import { snapshotOf, store } from "../../session/store";
import { usePage } from "../parts/hooks";
import { Tabs } from "../parts/Tabs";
import { EditsPane } from "./EditsPane";
import { Inspector } from "./Inspector";
import { ResultPane } from "./ResultPane";
import { SourcePane } from "./SourcePane";

/** A real link, so that it opens by any gesture. It follows the work, and so takes the visitor's changes along. */
export function OpenInTomlens() {
  const [address, setAddress] = useState(() => addressOf(location.hash));
  useEffect(() => {
    const refresh = latestOnly(async () => {
      const link = await linkTo(snapshotOf(store.getState()));
      if (link) setAddress(link);
    });
    return store.subscribe(refresh);
  }, []);
  return (
    <a className="open-in-tomlens" href={address} target="_blank" rel="noopener">
      Open in tomlens
    </a>
  );
}

/** The chosen panes: side by side in a wide frame, and one above another in a narrow one. */
export function EmbeddedPanes({ panes }: { panes: readonly EmbedPane[] }) {
  const views = TABS.filter((tab) => panes.includes(tab));
  const tab = usePage((state) => (views.includes(state.tab) ? state.tab : views[0]));
  return (
    <div className="embedded">
      <div className="inputs">
        {panes.includes("source") && <SourcePane />}
        {panes.includes("edits") && <EditsPane />}
      </div>
      {panes.includes("result") && <ResultPane />}
      <ReferenceOr>
        {tab && (
          <Tabs label="Views" tabs={views} current={tab} onChoose={showTab}>
            <Inspector tab={tab} />
          </Tabs>
        )}
      </ReferenceOr>
    </div>
  );
}
