import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import type { Tab } from "../../repro/snapshot";
import { showTab } from "../../session/front";
import { COURSE } from "../../shared/course";
import { usePage } from "../../ui/parts/hooks";
import { Tabs } from "../../ui/parts/Tabs";
import { ReferenceOr } from "../edits/ReferenceOr";
import { Paragraphs } from "./ExampleWords";
import { LessonSteps } from "./LessonSteps";
import { LessonWords } from "./LessonWords";
import { chooseLayout } from "./layout";
import { findLesson, type Lesson } from "./lessons";
import { progress } from "./progress";
import "./learning.css";

/** The playground's panes, which the shell makes. */
export interface Panes {
  source: ReactNode;
  edits: ReactNode;
  result: ReactNode;
  view(tab: Tab): ReactNode;
}

/** The picture, and any other view that the lesson teaches or that the work was left on. */
function Views({ lesson, view }: { lesson: Lesson } & Pick<Panes, "view">) {
  const tab = usePage((state) => state.tab);
  const [shown, setShown] = useState(lesson.views);
  if (!shown.includes(tab)) setShown([...shown, tab]);
  // Compare needs the room of the full playground.
  useEffect(() => void (tab === "compare" && chooseLayout("playground")), [tab]);
  if (shown.length > 1) {
    return (
      <Tabs label="Views" tabs={shown} current={tab} onChoose={showTab}>
        {view(tab)}
      </Tabs>
    );
  }
  return (
    <div className="pane">
      <div className="bar">
        <h2>Structure</h2>
        <span className="note">a picture of the data</span>
      </div>
      {view(tab)}
    </div>
  );
}

function Desk({ lesson, panes }: { lesson: Lesson; panes: Panes }) {
  // A link may bring edits to any lesson. Once shown, they do not go from under the cursor when they are cleared.
  const holdsEdits = usePage(({ edits, expected }) => edits.text.length > 0 || !!expected);
  const [showsEdits, setShowsEdits] = useState(lesson.shows.includes("edits"));
  if (holdsEdits && !showsEdits) setShowsEdits(true);
  return (
    <div className={showsEdits ? "desk with-edits" : "desk"}>
      <div className="desk-source">{panes.source}</div>
      {showsEdits && <div className="desk-edits">{panes.edits}</div>}
      {showsEdits && <div className="desk-result">{panes.result}</div>}
      <div className="desk-view">
        <ReferenceOr>
          <Views lesson={lesson} view={panes.view} />
        </ReferenceOr>
      </div>
    </div>
  );
}

/** The layout for learning: a lesson's words, and only the panes that it teaches. */
export function LessonLayout({ panes }: { panes: Panes }) {
  const lesson = usePage((state) => findLesson(state.example));
  const isExercise = usePage((state) => !!state.exercise);
  const isCourseDone = useStore(progress, ({ done }) => COURSE.every(({ id }) => done.includes(id)));
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    for (const scroller of [page.current, page.current?.querySelector(".teacher")]) scroller?.scrollTo(0, 0);
  }, [lesson, isExercise]);
  if (!lesson) return null;
  return (
    <div className="learning" ref={page}>
      <LessonSteps id={lesson.id} />
      <div className="teacher">
        <p className="part">{COURSE.find(({ id }) => id === lesson.id)?.part}</p>
        <LessonWords />
        {isCourseDone && <p className="good">You have solved every exercise. Now try a file of your own, with Open.</p>}
        {isExercise && (
          <details key={lesson.id}>
            <summary>Read the lesson again</summary>
            <Paragraphs about={lesson.about} />
          </details>
        )}
        <button type="button" className="link to-playground" onClick={() => chooseLayout("playground")}>
          Open in the full playground
        </button>
      </div>
      <Desk key={lesson.id} lesson={lesson} panes={panes} />
    </div>
  );
}
