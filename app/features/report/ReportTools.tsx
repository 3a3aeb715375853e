import { useState } from "react";
import { changeReport } from "../../session/editing";
import { openDialog } from "../../session/store";
import { copyReport } from "./reporting";
import "../compare/compare.css";
import { usePage } from "../../ui/parts/hooks";

/** It is out of the way until there is something to say. */
export function ReportTools() {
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
            aria-label="Description"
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
