import { useEffect } from "react";
import { useStore } from "zustand";
import { chosenAmong, type Wanted } from "../../repro/comparison";
import { bufferOf } from "../../session/buffer";
import { writeEdits } from "../../session/editing";
import { showTab } from "../../session/front";
import { warn } from "../../session/notices";
import { snapshotOf, store } from "../../session/store";
import { offerUndo } from "../../session/undo";
import { Choice } from "../../ui/parts/Choice";
import { IconButton } from "../../ui/parts/Icon";
import { changesState } from "../changes/changes";
import { useChosenTool } from "./chosen-tool";
import { askCompare } from "./compare-line";
import "./compare.css";
import { OutputEditor } from "./OutputEditor";
import { headlineOf } from "./wording";

const WANTED: Record<Wanted["origin"], string> = {
  expected: "It should have written your expected result, below.",
  edits: "It should have written what tomlens writes for the edits.",
  data: "It should have written what tomlens writes for the same change of data.",
};

async function supplyEdits(): Promise<void> {
  const { source, expected, report } = store.getState();
  const onFailure = (cause: string) => warn("output", `The edits could not be written: the worker ${cause}.`);
  const edits = await askCompare((api) => api.editsFor(snapshotOf(store.getState())), onFailure);
  const now = store.getState();
  if (edits === undefined || now.source !== source || now.expected !== expected || now.report !== report) return;
  if (!edits)
    return warn("output", "There is no edit to write: what it should have written is the source, or is not valid.");
  writeEdits(edits.trimEnd());
  offerUndo("Wrote the edits.");
}

function WantedStrip({ wanted, hasEdits }: { wanted: Wanted; hasEdits: boolean }) {
  const change = () => store.setState({ expected: bufferOf(wanted.text) });
  return (
    <p className="strip wanted">
      {WANTED[wanted.origin]}{" "}
      {wanted.origin !== "expected" && (
        <button type="button" className="link" onClick={change}>
          Change that text
        </button>
      )}{" "}
      {!hasEdits && (
        <button type="button" className="link" onClick={supplyEdits}>
          Write it as edits
        </button>
      )}
    </p>
  );
}

/** Our own result has nothing to be held against, unless the user wrote an expected one. */
function leaveWanted(): void {
  if (!store.getState().expected) changesState.setState({ against: "source" });
}

/** Takes the place of our own result while Compare is open on another tool. */
export default function ToolResult() {
  const { report, label, standing, verdict, isCurrent } = useChosenTool();
  const against = useStore(changesState, (state) => (verdict?.wanted ? state.against : "source"));
  const hasEdits = useStore(store, (state) => !!state.analysis?.steps.length);
  useEffect(() => leaveWanted, []);
  const diff = verdict?.diffs[against === "source" ? "source" : "wanted"];
  return (
    <div className="pane pane-result tool-result" aria-busy={!isCurrent}>
      <div className="bar">
        <h2>Result</h2>
        <span className="note" />
        {verdict?.wanted && (
          <Choice
            label="Show the diff against"
            choices={{ source: "vs source", expected: "vs expected" }}
            current={against}
            onChoose={(chosen) => changesState.setState({ against: chosen })}
          />
        )}
        <IconButton icon="close" label="Close Compare and show our own result" onClick={() => showTab("tree")} />
      </div>
      <p className="strip whose">
        Output of <strong>{label}</strong>, read-only
      </p>
      {verdict?.result !== undefined && diff ? (
        <OutputEditor
          key={report.about}
          verdict={verdict}
          diff={diff.lines}
          chosen={chosenAmong(verdict.faults, report.fault)}
        />
      ) : (
        <p className="empty">
          {standing ? `There is no output: ${headlineOf(report.about, standing).text}.` : "Running…"}
        </p>
      )}
      {diff?.isCut && <p className="strip stale">The diff is too long to mark all of it.</p>}
      {verdict?.wanted && <WantedStrip wanted={verdict.wanted} hasEdits={hasEdits} />}
    </div>
  );
}
