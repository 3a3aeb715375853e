import { type ChangeEvent, useEffect, useRef, useState } from "react";
import { openFile } from "../../features/files/open";
import { copyTest, saveResult } from "../../features/files/saving";
import { copyReport } from "../../features/report/reporting";
import { ExamplesMenu } from "../../features/teaching/ExamplesMenu";
import { choiceAmong } from "../../repro/snapshot";
import { saveRepro } from "../../session/download";
import { addExpected, setOptions } from "../../session/editing";
import { THEMES } from "../../session/preferences";
import { share } from "../../session/sharing";
import { openDialog, store } from "../../session/store";
import { POLICIES, VERSIONS } from "../../shared/settings";
import { usePage } from "../parts/hooks";
import { Icon, IconButton } from "../parts/Icon";
import { Menu } from "../parts/Menu";
import { useScreen } from "../parts/screen";

const TEACHING = [
  { label: "Write an exercise", note: "A start and a hidden goal, as a link", run: () => openDialog("exercise") },
  { label: "Embed in a page", note: "Some of the panes, for a course", run: () => openDialog("embed") },
];

const REPORTS = [
  { label: "Copy as Markdown", note: "Link, source, edits and diff", run: copyReport },
  { label: "Copy as JavaScript", note: "A test that runs against the package", run: copyTest },
  {
    label: "Export a program",
    note: "For another library, in JavaScript, Python or Rust",
    run: () => openDialog("program"),
  },
  { label: "Add an expected result", note: "Say what should have happened", run: addExpected },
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

function Settings() {
  const { policy, version } = usePage((state) => state.options);
  return (
    <div className="settings">
      <label title="The rules that decide who owns a comment">
        Policy
        <select value={policy} onChange={({ target }) => setOptions({ policy: choiceAmong(POLICIES, target.value) })}>
          {POLICIES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <select
        aria-label="TOML version"
        value={version}
        onChange={({ target }) => setOptions({ version: choiceAmong(VERSIONS, target.value) })}
      >
        {VERSIONS.map((name) => (
          <option key={name} value={name}>
            TOML {name}
          </option>
        ))}
      </select>
    </div>
  );
}

function ThemeButton() {
  const theme = usePage((state) => state.theme);
  const next = choiceAmong(THEMES, THEMES[THEMES.indexOf(theme) + 1]);
  return <IconButton icon={theme} label={`Theme: ${theme}`} onClick={() => store.setState({ theme: next })} />;
}

/** What a small screen keeps behind one button. */
function Options() {
  return (
    <div className="options">
      <button type="button" onClick={() => openDialog("drafts")}>
        Drafts
      </button>
      <Settings />
      <Menu label="Teach" items={TEACHING} />
      <Menu label="Report" items={REPORTS} />
      <button type="button" title="Replace private words before you share" onClick={() => openDialog("anonymise")}>
        Anonymise
      </button>
      <ThemeButton />
    </div>
  );
}

export function Toolbar() {
  const isWide = useScreen() === "wide";
  const [isOpen, setIsOpen] = useState(false);
  const header = useRef<HTMLElement>(null);
  useEffect(() => {
    const bar = header.current;
    const closeOnEscape = ({ key, target }: KeyboardEvent) => {
      // A menu within it closes first.
      if (key !== "Escape" || (target as Element).closest("[role=menu]")) return;
      setIsOpen(false);
      bar?.querySelector<HTMLElement>("[aria-label=Options]")?.focus();
    };
    bar?.addEventListener("keydown", closeOnEscape);
    return () => bar?.removeEventListener("keydown", closeOnEscape);
  }, []);
  return (
    <header className="toolbar" ref={header}>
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
      {isWide && <Options />}
      <button type="button" className="primary" title="Copy a link to all of this" onClick={share}>
        Share
      </button>
      {!isWide && (
        <button
          type="button"
          className="icon-button"
          aria-label="Options"
          title="Options"
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          <Icon name="options" />
        </button>
      )}
      {!isWide && isOpen && <Options />}
    </header>
  );
}
