import { useLayoutEffect, useRef } from "react";
import { useStore } from "zustand";
import { Choice } from "../../ui/parts/Choice";
import { usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import "../typing/typing.css";
import { data } from "./data-state";
import { jsonEditor } from "./json-editor";

export default function DataTab() {
  const kind = useStore(data, (state) => state.kind);
  const problem = useStore(data, (state) => state.problem);
  const isStale = usePage((state) => state.analysis?.stale);
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => jsonEditor.show(host.current as HTMLElement), []);
  return (
    <div className="pane">
      <div className="bar tools">
        <span className="note">The result's data. Change it to write edits.</span>
        <Choice
          label="Kind of data"
          choices={{ plain: "plain", tagged: "tagged" }}
          current={kind}
          onChoose={(chosen) => jsonEditor.choose(chosen)}
        />
      </div>
      {isStale && <p className="strip stale">Stale: the source has errors.</p>}
      <div className="editor" ref={host} />
      {problem && (
        <div className="strip trouble typed-notice">
          <p role="alert">
            <Prose text={problem} />
          </p>
          <button
            type="button"
            className="outlined"
            title="Show what the edits give; can be undone"
            onClick={() => jsonEditor.discard()}
          >
            Discard the typing
          </button>
        </div>
      )}
    </div>
  );
}
