import { useEffect, useState } from "react";
import { BLANK } from "../../repro/snapshot";
import { bringForward } from "../../session/front";
import { load } from "../../session/loading";
import { closeDialog, snapshotOf, store } from "../../session/store";
import { Modal } from "../../ui/parts/Modal";
import { readText } from "../files/open";
import { FileText } from "./FileText";

interface Version {
  name?: string;
  text: string;
}

type Versions = [before: Version, after: Version];

/** The user's own file is the likeliest Before. An example is not. */
function startingVersions(): Versions {
  const { example, name, source, report } = store.getState();
  const before = example === null ? { name, text: source.text.toString() } : { text: "" };
  return [before, { text: report.toolOutput ?? "" }];
}

/** A tool wrote the second after the first, so the older file is Before. */
async function versionsOf(files: readonly File[]): Promise<Versions> {
  const versions: Version[] = [];
  for (const file of files.toSorted((a, b) => a.lastModified - b.lastModified)) {
    versions.push({ name: file.name, text: (await readText(file)) ?? "" });
  }
  return versions as Versions;
}

function compare([before, after]: Versions, toolName: string): void {
  const current = snapshotOf(store.getState());
  // The edits and the report were written for the file on the page, and stay only with it.
  const kept = before.text === current.source ? current : { ...BLANK, options: current.options };
  const report = { ...kept.report, about: "yours" as const, fault: null, toolName, toolOutput: after.text };
  const name = before.name ?? after.name ?? BLANK.name;
  closeDialog();
  load(
    { ...kept, example: null, name, source: before.text, report, tab: "compare" },
    "user",
    `Comparing two versions of ${name}.`,
  );
  bringForward("inspector", "result");
}

/** `files` are two that were dropped together. */
export function BeforeAfterDialog({ files }: { files?: readonly File[] }) {
  const [versions, setVersions] = useState<Versions>(() => (files ? [{ text: "" }, { text: "" }] : startingVersions()));
  const [toolName, setToolName] = useState(files ? "" : store.getState().report.toolName);
  useEffect(() => {
    if (files) void versionsOf(files).then(setVersions);
  }, [files]);
  const [before, after] = versions;
  const box = (index: 0 | 1, label: string, placeholder: string) => {
    const { name, text } = versions[index];
    const onChange = (text: string, from: { name?: string } = { name }) =>
      setVersions((old) => old.with(index, { name: from.name, text }) as Versions);
    return (
      <FileText label={label} placeholder={placeholder} rows={10} text={text} onChange={onChange}>
        <span>
          <strong>{label}</strong> <span className="quiet">{name}</span>
        </span>
      </FileText>
    );
  };
  return (
    <Modal
      title="Compare before and after"
      actions={[{ label: "Compare", run: () => compare(versions, toolName) }]}
      isReady={!!before.text && !!after.text}
    >
      <p>Give a file, and what a tool made of it, to see what the tool damaged. Both stay in this browser.</p>
      <div className="before-after">
        {box(0, "Before", "Paste or drop the file as it was.")}
        {box(1, "After", "Paste or drop the file as the tool left it.")}
      </div>
      <label className="field">
        Tool
        <input
          placeholder="Its name and version, if you know them"
          maxLength={100}
          value={toolName}
          onChange={({ target }) => setToolName(target.value)}
        />
        <button type="button" className="outlined" onClick={() => setVersions([after, before])}>
          Swap the files
        </button>
      </label>
    </Modal>
  );
}
