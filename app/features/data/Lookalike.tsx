import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { convertJsonSource } from "./converting";

/** Says beforehand whatever converting cannot carry over as it is. */
function JsonOffer() {
  const answer = useAnswer("jsonRemarks", null);
  if (!answer) return null;
  if ("problem" in answer) return <Prose text={`It cannot be converted yet. ${answer.problem}`} />;
  return (
    <>
      <button type="button" className="primary" onClick={convertJsonSource}>
        Convert to TOML
      </button>
      {answer.remarks.length > 0 && (
        <ul>
          {answer.remarks.map((remark) => (
            <li key={remark}>
              <Prose text={remark} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

const DIFFERENCES = {
  YAML: "TOML writes `key = value`, and a `[header]` in place of indentation.",
  INI: "In TOML, text needs quotes and a comment starts with `#`.",
};

export function Lookalike() {
  const format = usePage((state) => state.analysis?.lookalike);
  if (!format) return null;
  return (
    <div className="strip stale lookalike" role="alert">
      <strong>This looks like {format}, not TOML.</strong>{" "}
      {format === "JSON" ? <JsonOffer /> : <Prose text={DIFFERENCES[format]} />}
    </div>
  );
}
