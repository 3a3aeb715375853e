import { lazy, Suspense } from "react";
import { useStore } from "zustand";
import { ChangeControls } from "../../features/changes/ChangeControls";
import { changesState } from "../../features/changes/changes";
import { showsOtherTool } from "../../features/compare/showing";
import {
  copyCommandLine,
  copyDiff,
  copyDocumentCode,
  copyResult,
  makeResultTheSource,
  saveDiff,
} from "../../features/files/saving";
import { removeExpected } from "../../session/editing";
import { typing } from "../../session/typing";
import { figure } from "../../shared/wording";
import { Choice } from "../parts/Choice";
import { usePage } from "../parts/hooks";
import { IconButton } from "../parts/Icon";
import { Menu } from "../parts/Menu";
import { Problems } from "../parts/Problems";
import { Split } from "../parts/Split";
import { EditorPane } from "./EditorPane";

const ToolResult = lazy(() => import("../../features/compare/ToolResult"));

const EXPORTS = [
  { label: "Copy the result", run: copyResult },
  { label: "Copy as a unified diff", note: "For git apply", run: copyDiff },
  { label: "Save diff", note: "As a file, which keeps its line endings", run: saveDiff },
  { label: "Copy as command", note: "Runs these edits on files, from a shell", run: copyCommandLine },
  {
    label: "Copy as Document calls",
    note: "JavaScript that makes these edits with the library",
    run: copyDocumentCode,
  },
  { label: "Make it the source", note: "Clears the edits; can be undone", run: makeResultTheSource },
];

function Tally() {
  const added = usePage(({ analysis }) => (analysis ? analysis.lines.added - analysis.moved.here : 0));
  const removed = usePage(({ analysis }) => (analysis ? analysis.lines.removed - analysis.moved.away : 0));
  const moved = usePage(({ analysis }) => analysis?.moved.here ?? 0);
  const isExpected = useStore(changesState, (state) => state.against === "expected");
  const hasNoResult = usePage((state) => state.analysis?.stale && !state.result.text.length);
  if (usePage((state) => state.engine === "slow")) return "updating…";
  if (hasNoResult) return null;
  if (isExpected) return "against the expected result";
  const moves = moved > 0 && <span className="moved-tally">{figure(moved)} moved</span>;
  if (!added && !removed) return moves || "no change";
  return (
    <>
      <span className="good">+{figure(added)}</span> <span className="bad">−{figure(removed)}</span> {moves}
    </>
  );
}

interface Props {
  listsErrors?: boolean;
}

/** Under the text, so that an error that comes and goes with typing moves no line. */
function Stale({ listsErrors }: Props) {
  const hasErrors = usePage((state) => state.analysis?.stale);
  const isStopped = usePage((state) => state.engine === "stopped");
  const isEmpty = usePage((state) => !state.result.text.length);
  if (!hasErrors && !isStopped) return null;
  const cause = isStopped ? "the engine is stopped." : "the edits will run when the source has no errors.";
  return (
    <div className={isEmpty ? "why-stale alone" : "why-stale"}>
      <p className="strip stale">
        {isEmpty ? "No result yet" : "Stale"}: {cause}
      </p>
      {listsErrors && hasErrors && <Problems editor="source" />}
    </div>
  );
}

const TypedNotice = lazy(() => import("../../features/typing/TypedNotice"));

function Actual(props: Props) {
  const hasObstacle = useStore(typing, (state) => !!state.obstacle);
  const controls = (
    <>
      <ChangeControls />
      <Menu label="Copy" items={EXPORTS} />
    </>
  );
  return (
    <EditorPane editor="result" title="Result" note={<Tally />} controls={controls}>
      <Stale {...props} />
      {hasObstacle && (
        <Suspense>
          <TypedNotice />
        </Suspense>
      )}
    </EditorPane>
  );
}

function Expected() {
  // Another tool's output says for itself how it differs, and what its diff is against.
  const isOurs = !usePage(showsOtherTool);
  const matches = usePage((state) => state.analysis?.matchesExpected);
  const diffAgainst = useStore(changesState, (state) => state.against);
  const controls = (
    <>
      {isOurs && (
        <Choice
          label="Show the diff against"
          choices={{ expected: "vs expected", source: "vs source" }}
          current={diffAgainst}
          onChoose={(chosen) => changesState.setState({ against: chosen })}
        />
      )}
      <IconButton icon="close" label="Remove the expected result" onClick={removeExpected} />
    </>
  );
  const note = matches ? <span className="good">matches</span> : <span className="bad">differs</span>;
  return <EditorPane editor="expected" title="Expected" note={isOurs && note} controls={controls} />;
}

export function ResultPane(props: Props) {
  const actual = <Suspense>{usePage(showsOtherTool) ? <ToolResult /> : <Actual {...props} />}</Suspense>;
  if (usePage((state) => !state.expected)) return actual;
  return (
    <Split id="results" orientation="vertical" sizes={[55, 45]}>
      {actual}
      <Expected />
    </Split>
  );
}
