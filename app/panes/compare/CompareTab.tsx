import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { TOOLS, type Tool } from "../../shared/snapshot";
import { changeReport, compareNow, comparison, keepComparing } from "../../state/comparing";
import { copyReport } from "../../state/output";
import { openDialog } from "../../state/store";
import "../../styles/compare.css";
import { usePage } from "../hooks";
import { Prose } from "../parts/Prose";
import { VerdictView } from "./VerdictView";
import { headlineOf, nameOf } from "./wording";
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
        <strong>{nameOf(tool, report)}</strong>{" "}
        <span className="quiet">{tool !== "yours" && credits?.[tool].version}</span>
      </span>{" "}
      <span className={tone}>{text}</span>
    </button>
  );
}

/** It is out of the way until there is something to say. */
function ReportTools() {
  const description = usePage((state) => state.report.description);
  const [isDescribing, setIsDescribing] = useState(false);
  return (
    <>
      <fieldset className="bar tools" aria-label="Report on the chosen tool">
        <button
          type="button"
          aria-expanded={isDescribing || !!description}
          onClick={() => setIsDescribing(!isDescribing)}
        >
          Describe
        </button>
        <button type="button" onClick={() => openDialog("program")}>
          Export a program
        </button>
        <button type="button" title="As Markdown, about the chosen tool" onClick={copyReport}>
          Copy report
        </button>
      </fieldset>
      {(isDescribing || description) && (
        <label className="field description">
          Description
          <textarea
            // biome-ignore lint/a11y/noAutofocus: the user has just asked for it
            autoFocus={isDescribing}
            rows={2}
            placeholder="What did you do, and what did you expect?"
            value={description}
            onFocus={() => setIsDescribing(true)}
            onChange={({ target }) => changeReport({ description: target.value })}
          />
        </label>
      )}
    </>
  );
}

function Chosen() {
  const report = usePage((state) => state.report);
  const { credits, standings, trial } = useStore(comparison);
  const { about } = report;
  const standing = standings[about];
  const isCurrent = !!standing && standing.trial === trial;
  return (
    <section className="verdict" aria-label={`Verdict on ${nameOf(about, report)}`} aria-busy={!isCurrent}>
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

export default function CompareTab() {
  useEffect(keepComparing, []);
  const unavailable = useStore(comparison, (state) => state.unavailable);
  const failed = usePage(({ analysis }) => analysis?.steps.some(({ outcome }) => outcome === "failed"));
  return (
    <div className="compare">
      <ReportTools />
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
