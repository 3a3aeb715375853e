import { useMemo, useState } from "react";
import { closeDialog, type Dialog } from "../../session/store";
import { Modal } from "../../ui/parts/Modal";
import { CODE_PAGES, convert, DROP, describe, previewLines } from "./convert";
import { openText } from "./open";

export function ConvertDialog({ name, bytes, sniffed }: Extract<Dialog, { kind: "convert" }>) {
  const [codePage, setCodePage] = useState("windows-1252");
  const text = useMemo(() => convert(bytes, sniffed, codePage), [bytes, sniffed, codePage]);
  const hasCodePage = sniffed.kind === "legacy" || sniffed.kind === "stray";
  const open = () => {
    closeDialog();
    if (text !== undefined) openText(name, text, `Converted ${name}. It will be saved as UTF-8.`);
  };
  return (
    <Modal title={`Convert ${name}?`} actions={[{ label: "Convert and open", run: open }]} isReady={text !== undefined}>
      <p role="alert">{describe(sniffed)}</p>
      {hasCodePage && (
        <label className="field">
          Code page
          <select value={codePage} onChange={({ target }) => setCodePage(target.value)}>
            {Object.entries(CODE_PAGES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
            <option value={DROP}>None: leave those bytes out</option>
          </select>
        </label>
      )}
      <h3>Preview</h3>
      {text === undefined ? (
        <p className="bad">
          {hasCodePage
            ? "The file has bytes that this code page lacks. Choose another."
            : "The file is cut off or damaged, so it cannot be converted."}
        </p>
      ) : (
        <pre className="sample">
          {previewLines(text).map((line) => `${String(line.number).padStart(4)}  ${line.text}\n`)}
        </pre>
      )}
    </Modal>
  );
}
