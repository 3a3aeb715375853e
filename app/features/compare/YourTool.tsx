import { changeReport } from "../../session/editing";
import { usePage } from "../../ui/parts/hooks";
import { FileText } from "./FileText";

/** Takes the output of a tool that the page cannot run. */
export function YourTool() {
  const { toolName, command, toolOutput } = usePage((state) => state.report);
  return (
    <fieldset className="your-tool" aria-label="Your tool">
      <FileText
        label="Your tool's output"
        placeholder="Paste or drop here the whole file, as tomlkit, cargo, uv or anything else left it."
        rows={toolOutput === null ? 4 : 2}
        text={toolOutput ?? ""}
        onChange={(text, from) => changeReport(from ? { toolOutput: text, fault: null } : { toolOutput: text || null })}
      >
        <input
          aria-label="Your tool's name"
          placeholder="Its name and version"
          maxLength={100}
          value={toolName}
          onChange={({ target }) => changeReport({ toolName: target.value })}
        />
      </FileText>
      <input
        className="command"
        aria-label="Your tool's command"
        placeholder="How you ran it. This is shown, and never run."
        spellCheck={false}
        autoCapitalize="off"
        value={command}
        onChange={({ target }) => changeReport({ command: target.value })}
      />
    </fieldset>
  );
}
