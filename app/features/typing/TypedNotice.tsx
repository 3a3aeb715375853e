import { useStore } from "zustand";
import { goTo, replaceTexts } from "../../session/editing";
import { store } from "../../session/store";
import { shownResult, typing, typingWritten } from "../../session/typing";
import type { Obstacle, Remark } from "../../shared/rewriting";
import { count } from "../../shared/wording";
import { Prose } from "../../ui/parts/Prose";
import { paused } from "./pause";
import { typeInResult } from "./result-editor";
import "./typing.css";

const MOST_NAMED = 3;

/** The button that was pressed goes with the notice, so the focus moves to the text. */
function change(changes: Parameters<typeof typeInResult>[0], at: number): void {
  typeInResult(changes);
  goTo("result", { from: at, to: at });
}

function discard(): void {
  const { typed } = typing.getState();
  if (!typed) return;
  const changes = typed.changes.invert(typed.base);
  change(changes, changes.mapPos(Math.min(store.getState().selection.head, changes.length)));
}

async function makeItTheSource(): Promise<void> {
  await typingWritten();
  replaceTexts(
    { source: shownResult(store.getState()).text.toString(), edits: "" },
    "What you typed is now the source.",
  );
}

function Place({ remark, children }: { remark: Remark; children: string }) {
  return (
    <button type="button" className="link" onClick={() => goTo("result", remark)}>
      {children}
    </button>
  );
}

function Words({ obstacle }: { obstacle: Obstacle }) {
  if (obstacle.kind === "blocked") return <Prose text={`What you typed is not in Edits yet. ${obstacle.reason}`} />;
  if (obstacle.kind === "invalid") {
    return (
      <>
        <Place remark={obstacle.error}>{`Line ${obstacle.error.line}`}</Place> is not valid TOML yet, so Edits waits.{" "}
        <Prose text={obstacle.error.message} />
      </>
    );
  }
  const { parts } = obstacle;
  return (
    <>
      The edits cannot say{" "}
      {parts.slice(0, MOST_NAMED).map((part, index) => (
        <span key={part.from}>
          {index > 0 && ", "}
          <Place remark={part}>{part.message}</Place>
        </span>
      ))}
      {parts.length > MOST_NAMED && ` and ${count(parts.length - MOST_NAMED, "more place")}`}. They give all the rest of
      what you typed.
    </>
  );
}

/** Says why the edits do not give the text in Result, and offers the ways on. */
export default function TypedNotice() {
  const { obstacle } = useStore(paused);
  // A fix holds offsets, so it is good only for the text that it was made for.
  const isCurrent = useStore(typing, (state) => state.obstacle === obstacle && !!state.typed?.isJudged);
  if (!obstacle) return null;
  return (
    <div className={`strip typed-notice ${obstacle.kind === "invalid" ? "trouble" : "stale"}`}>
      <p role="alert">
        <Words obstacle={obstacle} />
      </p>
      {obstacle.kind === "invalid" ? (
        obstacle.fixes.map(({ title, changes }) => (
          <button
            key={title}
            type="button"
            className="outlined"
            disabled={!isCurrent}
            onClick={() => change(changes, changes[0]?.from ?? 0)}
          >
            Fix: <Prose text={title} />
          </button>
        ))
      ) : (
        <button type="button" className="outlined" title="Clears the edits; can be undone" onClick={makeItTheSource}>
          Make this text the source
        </button>
      )}
      <button type="button" className="outlined" title="Show what the edits give; can be undone" onClick={discard}>
        {obstacle.kind === "unsaid" ? "Discard that part" : "Discard the typing"}
      </button>
    </div>
  );
}
