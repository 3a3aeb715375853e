import { type ChangeEvent, type MouseEvent, useRef } from "react";
import { openFile } from "../../features/files/open";
import { copyTest, saveResult } from "../../features/files/saving";
import { copyReport } from "../../features/report/reporting";
import { share } from "../../features/report/share";
import { ExamplesMenu } from "../../features/teaching/ExamplesMenu";
import { saveRepro } from "../../session/download";
import { addExpected } from "../../session/editing";
import { openDialog } from "../../session/store";
import { Menu } from "../parts/Menu";
import { OptionsMenu } from "./OptionsMenu";

const REPORTS = [
  {
    label: "Compare before and after",
    note: "See what another tool did to your file",
    run: () => openDialog("before-after"),
  },
  { label: "Copy as Markdown", note: "Link, source, edits and diff", run: copyReport },
  { label: "Copy as JavaScript", note: "A test that runs against the package", run: copyTest },
  {
    label: "Export a program",
    note: "For another library, in JavaScript, Python or Rust",
    run: () => openDialog("program"),
  },
  { label: "Add an expected result", note: "Say what should have happened", run: addExpected },
  { label: "Anonymise", note: "Replace private words before you share", run: () => openDialog("anonymise") },
  { label: "Shrink the source", note: "Keep only what shows the fault", run: () => openDialog("shrink") },
  { label: "Save a repro file", note: "For work that is too large for a link", run: saveRepro },
];

function OpenButton() {
  const picker = useRef<HTMLInputElement>(null);
  const onPick = async ({ target }: ChangeEvent<HTMLInputElement>) => {
    const file = target.files?.[0];
    // Otherwise picking the same file again would do nothing.
    target.value = "";
    if (file) await openFile(file);
  };
  return (
    <>
      <button type="button" title="Open a file, or drop one on the page" onClick={() => picker.current?.click()}>
        Open
      </button>
      <input ref={picker} type="file" hidden onChange={onPick} />
    </>
  );
}

/** The first stop of the Tab key, seen only while it has the focus. */
function SkipLink() {
  const skip = (event: MouseEvent) => {
    // The address's fragment holds the work, so the link must not change it.
    event.preventDefault();
    const main = document.getElementById("panes");
    (main?.querySelector<HTMLElement>("[role=textbox]") ?? main)?.focus();
  };
  return (
    // biome-ignore lint/a11y/useValidAnchor: it leads to a place on the page, so it is a link
    <a className="skip-link" href="#panes" onClick={skip}>
      Skip to the editors
    </a>
  );
}

export function Toolbar() {
  return (
    <header className="toolbar">
      <SkipLink />
      <h1>
        <img src="favicon.svg" alt="" width="20" height="20" />
        tomlens
      </h1>
      <div className="files">
        <ExamplesMenu />
        <OpenButton />
        <button type="button" onClick={saveResult}>
          Save result
        </button>
      </div>
      <Menu label="Report" items={REPORTS} />
      <button type="button" className="primary" title="Copy a link to all of this" onClick={share}>
        Share
      </button>
      <OptionsMenu />
    </header>
  );
}
