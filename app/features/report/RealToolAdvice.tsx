import { shellWord } from "../../repro/export/command-line";
import { usePage } from "../../ui/parts/hooks";

/** Points from Shrink and Anonymise to the command, at more length where there is a tool's output. */
export function RealToolAdvice() {
  const name = usePage((state) => state.name);
  if (usePage(({ report }) => report.toolOutput === null)) {
    return (
      <p className="quiet">
        Is the fault in a tool such as uv or cargo? This page cannot run it, but <code>tomlens repro</code> can.
      </p>
    );
  }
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
