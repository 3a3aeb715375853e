import { TABS } from "../shared/snapshot";
import { store } from "../state/store";
import { EditsPane } from "./EditsPane";
import { useIsNarrow, usePage } from "./hooks";
import { Inspector } from "./inspector/Inspector";
import { Split } from "./parts/Split";
import { Tabs } from "./parts/Tabs";
import { ResultPane } from "./ResultPane";
import { SourcePane } from "./SourcePane";

const EDITORS = { source: <SourcePane />, edits: <EditsPane />, result: <ResultPane /> };
const PHONE_TABS = ["source", "edits", "result", ...TABS] as const;

function choose(chosen: (typeof PHONE_TABS)[number]): void {
  const isEditor = chosen === "source" || chosen === "edits" || chosen === "result";
  store.setState(isEditor ? { frontEditor: chosen } : { frontEditor: null, tab: chosen });
}

function PhoneLayout() {
  const tab = usePage((state) => state.tab);
  const frontEditor = usePage((state) => state.frontEditor);
  return (
    <Tabs label="Panes" tabs={PHONE_TABS} current={frontEditor ?? tab} onChoose={choose}>
      {frontEditor ? EDITORS[frontEditor] : <Inspector tab={tab} />}
    </Tabs>
  );
}

function InspectorTabs() {
  const tab = usePage((state) => state.tab);
  return (
    <Tabs label="Views" tabs={TABS} current={tab} onChoose={choose}>
      <Inspector tab={tab} />
    </Tabs>
  );
}

export function Layout() {
  if (useIsNarrow()) return <PhoneLayout />;
  return (
    <Split id="columns" orientation="horizontal" sizes={[36, 33, 31]}>
      <Split id="inputs" orientation="vertical" sizes={[68, 32]}>
        {EDITORS.source}
        {EDITORS.edits}
      </Split>
      {EDITORS.result}
      <InspectorTabs />
    </Split>
  );
}
