import type { ReactNode } from "react";
import { useStore } from "zustand";
import { TOOLS, type Tool } from "../../repro/snapshot";
import { changeReport } from "../../session/editing";
import { compareNow, comparison } from "./comparing";
import "./compare.css";
import { usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { useChosenTool } from "./chosen-tool";
import { VerdictView } from "./VerdictView";
import { headlineOf, toolLabel } from "./wording";
import { YourTool } from "./YourTool";

function ToolRow({ tool }: { tool: Tool }) {
  const report = usePage((state) => state.report);
  const { credits, standings, trial, unavailable } = useStore(comparison);
  const standing = standings[tool];
  const { text, tone } = standing
    ? headlineOf(tool, standing)
    : { text: unavailable ? "not run" : "running…", tone: "quiet" };
  return (
    <button
      type="button"
      aria-pressed={tool === report.about}
      className={standing && standing.trial !== trial ? "outdated" : undefined}
      onClick={() => tool !== report.about && changeReport({ about: tool, fault: null })}
    >
      <span className="tool">
        <strong>{toolLabel(tool, report)}</strong>{" "}
        <span className="quiet">{tool !== "yours" && credits?.[tool].version}</span>
      </span>{" "}
      <span className={tone}>{text}</span>
    </button>
  );
}

function Chosen() {
  const { report, label, standing, isCurrent } = useChosenTool();
  const credits = useStore(comparison, (state) => state.credits);
  const { about } = report;
  return (
    <section className="verdict" aria-label={`Verdict on ${label}`} aria-busy={!isCurrent}>
      {about === "yours" ? (
        <YourTool />
      ) : (
        credits && (
          <p className="quiet">
            <Prose text={credits[about].binding} />{" "}
            {about !== "tomlens" && (
              <a href="licences.txt" target="_blank" rel="noreferrer">
                Licence
              </a>
            )}
          </p>
        )
      )}
      {standing && "stopped" in standing && (
        <p className="bad">It {standing.stopped} on these texts, and was stopped. Nothing else is affected.</p>
      )}
      {standing && "verdict" in standing && (
        <VerdictView key={about} verdict={standing.verdict} isCurrent={isCurrent} />
      )}
    </section>
  );
}

/** `children` are the tools that report on a result. */
export function CompareTab({ children }: { children: ReactNode }) {
  const unavailable = useStore(comparison, (state) => state.unavailable);
  const failed = usePage(({ analysis }) => analysis?.steps.some(({ outcome }) => outcome === "failed"));
  return (
    <div className="compare">
      {children}
      {unavailable && (
        <p className="strip trouble" role="alert">
          The other libraries could not be started: their worker {unavailable}. They are fetched when first used, which
          needs a connection.{" "}
          <button type="button" className="link" onClick={compareNow}>
            Try again
          </button>
        </p>
      )}
      {failed && <p className="strip stale">Edits that fail in tomlens are not passed to the other libraries.</p>}
      <fieldset className="standings" aria-label="Tools">
        {TOOLS.map((tool) => (
          <ToolRow key={tool} tool={tool} />
        ))}
      </fieldset>
      <Chosen />
    </div>
  );
}
