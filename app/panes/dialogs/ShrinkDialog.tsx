import { useEffect, useState } from "react";
import type { Analysis, ShrinkProgress } from "../../shared/protocol";
import { count, shorten } from "../../shared/wording";
import { replaceTexts } from "../../state/editing";
import { share } from "../../state/output";
import { shrink } from "../../state/shrinking";
import { closeDialog } from "../../state/store";
import { usePage } from "../hooks";
import { Modal } from "./Modal";

const TITLE = "Shrink to a minimal repro";
const MOST_SHOWN = 20_000;

interface Goal {
  problem: number | null;
  label: string;
}

function goalsOf({ problems, stale, lines, matchesExpected }: Analysis): Goal[] {
  const errors = problems.slice(0, 50).map(({ editor, line, message }, problem) => {
    return { problem, label: `The problem on ${editor} line ${line}: ${shorten(message.replaceAll("`", ""), 44)}` };
  });
  const hasChanges = !stale && (lines.changed > 0 || !matchesExpected);
  return hasChanges ? [...errors, { problem: null, label: "The same changed lines" }] : errors;
}

function Shrinking({ goals }: { goals: Goal[] }) {
  const linesBefore = usePage(({ source: { text } }) => text.lines - (text.line(text.lines).length ? 0 : 1));
  const [chosen, setChosen] = useState(0);
  const [progress, setProgress] = useState<ShrinkProgress>();
  const [failure, setFailure] = useState("");
  const problem = goals[chosen]?.problem ?? null;
  useEffect(() => {
    setProgress(undefined);
    setFailure("");
    return shrink(problem, setProgress, setFailure);
  }, [problem]);

  const done = progress?.done;
  const tally = progress && `${count(linesBefore, "line")} down to ${count(progress.lines, "line")}`;
  const adopt = () => {
    closeDialog();
    if (done) replaceTexts(done, `Shrunk: ${tally}.`);
  };
  const adoptAndShare = () => {
    adopt();
    void share();
  };
  const actions = [
    { label: "Use it and copy the link", run: adoptAndShare },
    { label: "Use it", run: adopt },
  ];
  return (
    <Modal title={TITLE} actions={actions} isReady={!!done}>
      <label className="field">
        Keep
        <select value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
          {goals.map((goal, index) => (
            <option key={goal.problem} value={index}>
              {goal.label}
            </option>
          ))}
        </select>
      </label>
      {failure && (
        <p className="bad" role="alert">
          The engine {failure}. Your text is intact.
        </p>
      )}
      {!done && !failure && <progress aria-label="Shrinking" value={progress?.fraction} />}
      <p>{progress ? `${tally}, in ${count(progress.tries, "try", "tries")}.` : "Starting."}</p>
      {done && (
        <>
          <pre className="sample">{done.source.slice(0, MOST_SHOWN) || "(an empty file)"}</pre>
          {done.edits && <pre className="sample">{done.edits.slice(0, MOST_SHOWN)}</pre>}
          <p className="quiet">Check what is left for anything private. Undo brings the whole file back.</p>
        </>
      )}
    </Modal>
  );
}

export function ShrinkDialog() {
  const analysis = usePage((state) => (state.engine === "ready" ? state.analysis : null));
  const goals = analysis ? goalsOf(analysis) : [];
  if (goals.length) return <Shrinking goals={goals} />;
  return (
    <Modal title={TITLE}>
      <p>
        Shrink cuts the source down to the least that still shows an error, or the same changed lines.{" "}
        {analysis
          ? "There is neither yet: write the edit that goes wrong first."
          : "The engine has not finished with it yet."}
      </p>
    </Modal>
  );
}
