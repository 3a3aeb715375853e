import { lazy, Suspense } from "react";
import { showsOtherTool } from "../../features/compare/showing";
import { BLANK } from "../../repro/snapshot";
import { stopEngine } from "../../session/client/engine";
import { showTab } from "../../session/front";
import { commentTally, count, figure } from "../../shared/wording";
import type { Analysis } from "../../worker/protocol";
import { usePage } from "../parts/hooks";

const ToolStatus = lazy(() => import("../../features/compare/ToolStatus"));

const DRAFT_LABELS = { none: "", saved: "draft saved", failed: "not saved" };

function Summary({ analysis: { stale, problems, steps, lines, comments, encoding } }: { analysis: Analysis }) {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (stale) return `${count(errors, "error")} in the source · result is stale · ${encoding}`;
  const failed = steps.filter((step) => step.outcome === "failed").length;
  return (
    <>
      {count(steps.length, "edit")}
      {failed > 0 && <span className="bad">, {figure(failed)} failed</span>} · {count(lines.changed, "line")} changed ·{" "}
      <button type="button" className="link" onClick={() => showTab("comments")}>
        {commentTally(comments)}
      </button>{" "}
      <span className="encoding">· {encoding}</span>
    </>
  );
}

/** The version and the policy are chosen in a menu, so an unusual one is named here. */
function UnusualOptions() {
  const { version, policy } = usePage((state) => state.options);
  return `${version === BLANK.options.version ? "" : ` · TOML ${version}`}${policy === BLANK.options.policy ? "" : ` · ${policy} policy`}`;
}

const ENGINE_JOB = {
  label: "Reading and editing",
  fraction: undefined,
  cancel: () => stopEngine("You stopped the engine."),
};

function Progress() {
  const job = usePage((state) => state.job ?? (state.engine === "slow" || state.slowQuestions ? ENGINE_JOB : null));
  if (!job) return null;
  return (
    <span className="job">
      {job.label}
      <progress aria-label={job.label} value={job.fraction} />
      <button type="button" className="link" onClick={job.cancel}>
        Cancel
      </button>
    </span>
  );
}

export function StatusBar() {
  const analysis = usePage((state) => state.analysis);
  const isOtherTool = usePage(showsOtherTool);
  const draft = usePage((state) => state.draft);
  return (
    <footer>
      <div className="status" role="status" aria-atomic="false">
        <span className="summary">
          <Suspense>{isOtherTool ? <ToolStatus /> : analysis ? <Summary analysis={analysis} /> : "Starting"}</Suspense>
          <UnusualOptions />
          {/* The time changes with each key, and would be read out each time. */}
          {analysis && !isOtherTool && (
            <span aria-hidden="true"> · {figure(Math.max(1, Math.round(analysis.ms)))}&nbsp;ms</span>
          )}
        </span>
        <Progress />
        <span className={draft === "failed" ? "bad" : undefined}>{DRAFT_LABELS[draft]}</span>
      </div>
    </footer>
  );
}
