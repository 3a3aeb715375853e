import { shellWord } from "../../repro/export/command-line";
import { usePage } from "../../ui/parts/hooks";

/** Shown in Shrink and Anonymise where the report is about a tool that the page cannot run. */
export function RealToolAdvice() {
  const name = usePage((state) => state.name);
  if (usePage(({ report }) => report.toolOutput === null)) return null;
  return (
    <div className="real-tool-advice">
      <p>
        This page cannot run your tool, so the tool may refuse the new file or treat it differently. The tomlens command
        can: it runs your tool after each cut and each replaced word.
      </p>
      <pre className="sample">tomlens repro {shellWord(name)} --anonymise -- YOUR COMMAND</pre>
    </div>
  );
}
