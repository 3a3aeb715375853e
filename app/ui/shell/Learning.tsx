import { LessonLayout, type Panes } from "../../features/teaching/LessonLayout";
import { EditsPane } from "./EditsPane";
import { Inspector } from "./Inspector";
import { ResultPane } from "./ResultPane";
import { SourcePane } from "./SourcePane";

const PANES: Panes = {
  source: <SourcePane />,
  edits: <EditsPane />,
  result: <ResultPane />,
  view: (tab) => <Inspector tab={tab} />,
};

export default function Learning() {
  return <LessonLayout panes={PANES} />;
}
