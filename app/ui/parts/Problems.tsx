import { useState } from "react";
import { applyFix } from "../../editor/problems";
import { goTo } from "../../session/editing";
import { count } from "../../shared/wording";
import type { Problem } from "../../worker/protocol";
import { usePage } from "./hooks";
import { Prose } from "./Prose";

/** More than these at once would slow typing in a file with an error on every line. */
const AT_FIRST = 40;

function Item({ problem }: { problem: Problem }) {
  const { editor, severity, line, message, code, related, fixes = [] } = problem;
  return (
    <li className={`problem ${severity}`}>
      <button
        type="button"
        className="link"
        aria-label={`${severity} on line ${line}`}
        onClick={() => goTo(editor, problem)}
      >
        Line {line}
      </button>
      <p>
        <Prose text={message} /> <span className="quiet">{code}</span>{" "}
        {fixes.map((fix) => (
          <button
            key={fix.title}
            type="button"
            className="outlined"
            onClick={({ detail }) => applyFix(problem, fix, { takesFocus: !detail })}
          >
            Fix: <Prose text={fix.title} />
          </button>
        ))}
        {related.map((place) => (
          <button key={place.from} type="button" className="link related" onClick={() => goTo(editor, place)}>
            Line {place.line}: <Prose text={place.message} />
          </button>
        ))}
      </p>
    </li>
  );
}

export function Problems({ editor }: { editor: Problem["editor"] }) {
  const [showAll, setShowAll] = useState(false);
  const problems = usePage((state) => state.analysis?.problems)?.filter((problem) => problem.editor === editor);
  if (!problems?.length) return null;
  const errorsFirst = problems.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  const shown = showAll ? errorsFirst : errorsFirst.slice(0, AT_FIRST);
  return (
    <ul className="problems" aria-label={editor === "source" ? "Problems in the TOML" : "Problems in the script"}>
      {shown.map((problem, index) => (
        <Item key={index} problem={problem} />
      ))}
      {shown.length < problems.length && (
        <li className="problem">
          <button type="button" className="link" onClick={() => setShowAll(true)}>
            Show {count(problems.length - shown.length, "more problem")}
          </button>
        </li>
      )}
    </ul>
  );
}
