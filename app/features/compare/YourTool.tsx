import type { ChangeEvent, ClipboardEvent, DragEvent } from "react";
import { changeReport } from "../../session/editing";
import { usePage } from "../../ui/parts/hooks";
import { readText } from "../files/open";

async function takeFile(file: File | undefined): Promise<void> {
  const toolOutput = file && (await readText(file));
  if (toolOutput !== undefined) changeReport({ toolOutput, fault: null });
}

/** The page has one file input, behind Open. */
function pickFile(): void {
  const picker = Object.assign(document.createElement("input"), { type: "file" });
  picker.onchange = () => takeFile(picker.files?.[0]);
  picker.click();
}

function onDrop(event: DragEvent): void {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  void takeFile(event.dataTransfer.files[0]);
}

/** A text area turns CRLF into LF, which would hide or invent a change of line endings. So a whole text is taken as it is. */
function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const pasted = event.clipboardData.getData("text/plain");
  if (!pasted || selectionEnd - selectionStart < value.length) return;
  event.preventDefault();
  changeReport({ toolOutput: pasted, fault: null });
}

/** Takes the output of a tool that the page cannot run. */
export function YourTool() {
  const { toolName, toolOutput } = usePage((state) => state.report);
  const onChange = ({ target: { value } }: ChangeEvent<HTMLTextAreaElement>) => {
    const typed = toolOutput?.includes("\r\n") ? value.replaceAll("\n", "\r\n") : value;
    changeReport({ toolOutput: typed || null });
  };
  return (
    <fieldset className="your-tool" aria-label="Your tool" data-takes-drops onDrop={onDrop}>
      <div className="buttons">
        <input
          aria-label="Your tool's name"
          placeholder="Its name and version"
          maxLength={100}
          value={toolName}
          onChange={({ target }) => changeReport({ toolName: target.value })}
        />
        <button type="button" className="outlined" onClick={pickFile}>
          Choose a file
        </button>
      </div>
      <textarea
        aria-label="Your tool's output"
        placeholder="Paste or drop here the whole file, as tomlkit, cargo, uv or anything else left it."
        rows={4}
        wrap="off"
        spellCheck={false}
        value={toolOutput?.replace(/\r\n?/g, "\n") ?? ""}
        onPaste={onPaste}
        onChange={onChange}
      />
    </fieldset>
  );
}
