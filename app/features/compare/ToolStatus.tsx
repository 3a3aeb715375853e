import { describeEncoding } from "../../shared/encoding";
import { useChosenTool } from "./chosen-tool";
import { headlineOf } from "./wording";

/** What the status bar says while Result shows another tool's output. */
export default function ToolStatus() {
  const { report, label, standing, verdict } = useChosenTool();
  const { text, tone } = standing ? headlineOf(report.about, standing) : { text: "running…", tone: "quiet" };
  return (
    <>
      Output of {label}: <span className={tone}>{text}</span>{" "}
      {standing && <span className="encoding">· {describeEncoding(verdict?.result ?? standing.trial.source)}</span>}
    </>
  );
}
