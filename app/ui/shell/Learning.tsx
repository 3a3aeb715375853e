import StructureTab from "../../features/structure/StructureTab";
import { LessonLayout, type Panes } from "../../features/teaching/LessonLayout";
import { EditsPane } from "./EditsPane";
import { Inspector } from "./Inspector";
import { ResultPane } from "./ResultPane";
import { SourcePane } from "./SourcePane";

const PANES: Panes = {
  source: <SourcePane />,
  edits: <EditsPane />,
  result: <ResultPane />,
  // Every lesson has the picture, so it loads with the layout and not after it.
  view: (tab) => (tab === "structure" ? <StructureTab /> : <Inspector tab={tab} />),
};

export default function Learning() {
  return <LessonLayout panes={PANES} />;
}
