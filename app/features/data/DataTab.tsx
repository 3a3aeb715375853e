import { useLayoutEffect, useRef, useState } from "react";
import { Choice } from "../../ui/parts/Choice";
import { usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { jsonEditor } from "./json-editor";

export default function DataTab() {
  const [kind, setKind] = useState<"plain" | "tagged">("plain");
  const [problem, setProblem] = useState("");
  const isStale = usePage((state) => state.analysis?.stale);
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    setProblem("");
    return jsonEditor(host.current as HTMLElement, kind === "tagged", setProblem);
  }, [kind]);
  return (
    <div className="pane">
      <div className="bar tools">
        <span className="note">The result's data. Change it to write edits.</span>
        <Choice label="Kind of data" choices={{ plain: "plain", tagged: "tagged" }} current={kind} onChoose={setKind} />
      </div>
      {isStale && <p className="strip stale">Stale: the source has errors.</p>}
      <div className="editor" ref={host} />
      {problem && (
        <p className="strip trouble" role="alert">
          <Prose text={problem} />
        </p>
      )}
    </div>
  );
}
