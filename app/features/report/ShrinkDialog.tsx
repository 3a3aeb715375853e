import { useEffect, useState } from "react";
import { FAULT_KINDS } from "../../repro/comparison";
import type { ShrinkProgress } from "../../repro/shrinking";
import { BLANK, type Report, type Snapshot } from "../../repro/snapshot";
import { load } from "../../session/loading";
import { closeDialog, openDialog, snapshotOf, store } from "../../session/store";
import { count, shorten } from "../../shared/wording";
import { usePage } from "../../ui/parts/hooks";
import { Modal } from "../../ui/parts/Modal";
import type { Analysis } from "../../worker/protocol";
import { toolLabel } from "../compare/wording";
import { LinkPreview } from "./LinkPreview";
import { PinnedLines } from "./PinnedLines";
import { RealToolAdvice } from "./RealToolAdvice";
import { share } from "./share";
import { type Kept, shrink } from "./shrinking";

const TITLE = "Shrink to a minimal repro";

interface Goal {
  kept: Kept;
  label: string;
}

function goalsOf({ problems, stale, lines, matchesExpected }: Analysis): Goal[] {
  const errors = problems.slice(0, 50).map(({ editor, line, message }, kept) => {
    return { kept, label: `The problem on ${editor} line ${line}: ${shorten(message.replaceAll("`", ""), 44)}` };
  });
  const hasChanges = !stale && (lines.changed > 0 || !matchesExpected);
  return hasChanges ? [...errors, { kept: "changes", label: "The same changed lines" }] : errors;
}

function faultGoalOf(report: Report): Goal[] {
  const heading = FAULT_KINDS.find(([kind]) => kind === report.fault?.kind)?.[1];
  return heading
    ? [{ kept: "fault", label: `The chosen finding. ${toolLabel(report.about, report)}: ${heading.toLowerCase()}` }]
    : [];
}

function shrunk({ toolOutput, fault, ...texts }: NonNullable<ShrinkProgress["done"]>): Snapshot {
  const snapshot = snapshotOf(store.getState());
  return {
    ...snapshot,
    ...texts,
    report: { ...snapshot.report, toolOutput, fault },
    selection: BLANK.selection,
    example: null,
  };
}

function Shrinking({ goals }: { goals: Goal[] }) {
  const linesBefore = usePage(({ source: { text } }) => text.lines - (text.line(text.lines).length ? 0 : 1));
  const [chosen, setChosen] = useState(0);
  const [pinned, setPinned] = useState<number[]>([]);
  const [progress, setProgress] = useState<ShrinkProgress>();
  const [failure, setFailure] = useState("");
  const kept = goals[chosen]?.kept ?? "changes";
  useEffect(() => {
    setProgress(undefined);
    setFailure("");
    return shrink(kept, pinned, setProgress, setFailure);
  }, [kept, pinned]);

  const done = progress?.done && shrunk(progress.done);
  const tally = progress && `${count(linesBefore, "line")} down to ${count(progress.lines, "line")}`;
  const adopt = () => {
    closeDialog();
    if (done) load(done, "derived", `Shrunk: ${tally}.`);
  };
  const adoptAndShare = () => {
    adopt();
    void share();
  };
  const adoptAndAnonymise = () => {
    adopt();
    openDialog("anonymise");
  };
  const actions = [
    { label: "Use it and copy the link", run: adoptAndShare },
    { label: "Use it and anonymise", run: adoptAndAnonymise },
    { label: "Use it", run: adopt },
  ];
  return (
    <Modal title={TITLE} actions={actions} isReady={!!done}>
      <label className="field">
        Keep
        <select value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
          {goals.map((goal, index) => (
            <option key={goal.kept} value={index}>
              {goal.label}
            </option>
          ))}
        </select>
      </label>
      <PinnedLines pinned={pinned} onChange={setPinned} />
      <RealToolAdvice />
      {failure && (
        <p className="bad" role="alert">
          The engine {failure}. Your text is intact.
        </p>
      )}
      {!done && !failure && <progress aria-label="Shrinking" value={progress?.fraction} />}
      <p>{progress ? `${tally}, in ${count(progress.tries, "try", "tries")}.` : "Starting."}</p>
      {done && (
        <>
          <LinkPreview snapshot={done} />
          <p className="quiet">Check what is left for anything private. Undo brings the whole file back.</p>
        </>
      )}
    </Modal>
  );
}

export function ShrinkDialog() {
  const analysis = usePage((state) => (state.engine === "ready" ? state.analysis : null));
  const report = usePage((state) => state.report);
  const isComparing = usePage((state) => state.tab === "compare");
  const [own, fault] = [analysis ? goalsOf(analysis) : [], faultGoalOf(report)];
  // Our engine's changed lines say nothing of another tool's fault.
  const isAboutOther = isComparing && report.about !== "tomlens";
  const goals = isAboutOther ? fault : isComparing ? [...fault, ...own] : [...own, ...fault];
  if (goals.length) return <Shrinking goals={goals} />;
  return (
    <Modal title={TITLE}>
      <p>
        Shrink cuts the source down to the least that still shows an error, the same changed lines, or a finding in
        Compare.{" "}
        {isAboutOther
          ? "Choose the finding first."
          : analysis
            ? "There is none yet: write the edit that goes wrong first."
            : "The engine has not finished with it yet."}
      </p>
      <RealToolAdvice />
    </Modal>
  );
}
