import type { ChangeEvent, ClipboardEvent, DragEvent, ReactNode } from "react";
import { readText } from "../files/open";
import "./file-text.css";

interface Props {
  label: string;
  placeholder: string;
  rows: number;
  text: string;
  /** `from` is how a whole text came: by pasting, or as the file with that name. Typing has none. */
  onChange(text: string, from?: { name?: string }): void;
  /** What stands beside the button that chooses a file. */
  children: ReactNode;
}

/** A box for a file's exact text, which can be typed, pasted, dropped or chosen. */
export function FileText({ label, placeholder, rows, text, onChange, children }: Props) {
  const takeFile = async (file: File | undefined) => {
    const read = file && (await readText(file));
    if (read !== undefined) onChange(read, { name: file?.name });
  };
  // The page has one file input, behind Open.
  const pickFile = () => {
    const picker = Object.assign(document.createElement("input"), { type: "file" });
    picker.onchange = () => takeFile(picker.files?.[0]);
    picker.click();
  };
  const onDrop = (event: DragEvent) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    void takeFile(event.dataTransfer.files[0]);
  };
  // A text area turns CRLF into LF, which would hide or invent a change of line endings. So a whole text is taken as it is.
  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>) => {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const pasted = event.clipboardData.getData("text/plain");
    if (!pasted || selectionEnd - selectionStart < value.length) return;
    event.preventDefault();
    onChange(pasted, {});
  };
  const onType = ({ target: { value } }: ChangeEvent<HTMLTextAreaElement>) =>
    onChange(text.includes("\r\n") ? value.replaceAll("\n", "\r\n") : value);
  return (
    <fieldset className="file-text" data-takes-drops onDrop={onDrop}>
      <div className="file-text-bar">
        {children}
        <button type="button" className="outlined" title={label} onClick={pickFile}>
          Choose a file
        </button>
      </div>
      <textarea
        aria-label={label}
        placeholder={placeholder}
        rows={rows}
        wrap="off"
        spellCheck={false}
        value={text.replace(/\r\n?/g, "\n")}
        onPaste={onPaste}
        onChange={onType}
      />
    </fieldset>
  );
}
