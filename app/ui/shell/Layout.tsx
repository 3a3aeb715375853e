import type { ReactNode } from "react";
import { ReferenceOr } from "../../features/edits/ReferenceOr";
import { TABS, type Tab } from "../../repro/snapshot";
import { bringForward, showTab } from "../../session/front";
import type { Pane } from "../../session/store";
import { usePage } from "../parts/hooks";
import { Problems } from "../parts/Problems";
import { Split } from "../parts/Split";
import { type Screen, useScreen } from "../parts/screen";
import { Tabs } from "../parts/Tabs";
import { EditsPane } from "./EditsPane";
import { Inspector } from "./Inspector";
import { ResultPane } from "./ResultPane";
import { SourcePane } from "./SourcePane";

type Editor = Exclude<Pane, "inspector">;

const isTab = (name: Editor | Tab): name is Tab => TABS.some((tab) => tab === name);

/** With Result always in view, the source's errors take its room and not the source's. */
const SOURCE = <SourcePane listsErrors={false} />;
const RESULT = <ResultPane listsErrors />;
const EDITS = <EditsPane />;

interface StackProps {
  label: string;
  className?: string;
  editors?: Partial<Record<Editor, ReactNode>>;
  views?: readonly Tab[];
}

/** Some editors and the inspector's views in one place, under a row of tabs. */
function Stack({ editors = {}, views = TABS, ...rest }: StackProps) {
  const current = usePage(({ front, tab }) => {
    const pane = front.find((name) => (name === "inspector" ? views.length : name in editors));
    return !pane || pane === "inspector" ? tab : pane;
  });
  return (
    <Tabs
      {...rest}
      tabs={[...(Object.keys(editors) as Editor[]), ...views]}
      current={current}
      onChoose={(chosen) => (isTab(chosen) ? showTab(chosen) : bringForward(chosen))}
    >
      {isTab(current) ? <Inspector tab={current} /> : editors[current]}
    </Tabs>
  );
}

/** Each can show an edit and its diff together. */
const LAYOUTS: Record<Screen, ReactNode> = {
  wide: (
    <Split id="columns" orientation="horizontal" sizes={[36, 34, 30]}>
      <Split id="inputs" orientation="vertical" sizes={[68, 32]}>
        {SOURCE}
        {EDITS}
      </Split>
      {RESULT}
      <ReferenceOr>
        <Stack label="Views" />
      </ReferenceOr>
    </Split>
  ),
  tablet: (
    <Split id="tablet" orientation="vertical" sizes={[54, 46]}>
      <Split id="tablet-texts" orientation="horizontal" sizes={[50, 50]}>
        {SOURCE}
        {RESULT}
      </Split>
      <Split id="tablet-tools" orientation="horizontal" sizes={[50, 50]}>
        {EDITS}
        <ReferenceOr>
          <Stack label="Views" />
        </ReferenceOr>
      </Split>
    </Split>
  ),
  low: (
    <Split id="low" orientation="horizontal" sizes={[50, 50]}>
      <ReferenceOr>
        <Stack label="Views" editors={{ source: SOURCE }} />
      </ReferenceOr>
      <Split id="low-edits" orientation="vertical" sizes={[38, 62]}>
        <EditsPane listsProblems={false} />
        <div className="pane">
          <Problems editor="edits" />
          {RESULT}
        </div>
      </Split>
    </Split>
  ),
  phone: (
    <Split id="phone" orientation="vertical" sizes={[50, 50]}>
      <ReferenceOr>
        <Stack
          label="Texts"
          className="texts"
          editors={{ source: <SourcePane />, result: <ResultPane /> }}
          views={[]}
        />
      </ReferenceOr>
      <Stack label="Views" editors={{ edits: EDITS }} />
    </Split>
  ),
};

export function Layout() {
  const screen = useScreen();
  return (
    <div key={screen} className={`pane screen-${screen}`}>
      {LAYOUTS[screen]}
    </div>
  );
}
