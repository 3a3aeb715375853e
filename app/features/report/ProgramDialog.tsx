import { useEffect, useState } from "react";
import { chosenAmong, PROGRAMS, type Program, type ProgramName } from "../../repro/comparison";
import type { Report } from "../../repro/snapshot";
import { copy } from "../../session/clipboard";
import { download } from "../../session/download";
import { inform } from "../../session/notices";
import { closeDialog, snapshotOf, store } from "../../session/store";
import { Modal } from "../../ui/parts/Modal";
import { askCompare } from "../compare/compare-line";
import { comparison } from "../compare/comparing";

const MOST_SHOWN = 20_000;

/** The chosen finding, for the opening comment of a program for the same tool. Another may well not have it. */
function findingFor(name: ProgramName, { about, fault }: Report): string | undefined {
  const standing = comparison.getState().standings[about];
  const isSameTool =
    name === about ||
    (about === "yours" && name === "tomlkit") ||
    (name === "rust" && (about === "yours" || about === "toml_edit"));
  return isSameTool && standing && "verdict" in standing
    ? chosenAmong(standing.verdict.faults, fault)?.message
    : undefined;
}

export function ProgramDialog() {
  const [snapshot] = useState(() => snapshotOf(store.getState()));
  const { about } = snapshot.report;
  const [name, setName] = useState<ProgramName>(about === "yours" ? "tomlkit" : about);
  const [made, setMade] = useState<Partial<Record<ProgramName, Program>>>({});
  const [failure, setFailure] = useState("");
  const program = made[name];
  useEffect(() => {
    if (program) return;
    setFailure("");
    askCompare((api) => api.programOf(name, snapshot, findingFor(name, snapshot.report)), setFailure).then((answer) =>
      setMade((others) => ({ ...others, [name]: answer })),
    );
  }, [name, program, snapshot]);

  const take = (use: (program: Program) => void) => () => {
    closeDialog();
    if (program) use(program);
  };
  const save = ({ fileName, text }: Program) => {
    download(fileName, text);
    inform("output", `Saved ${fileName}.`);
  };
  const actions = [
    { label: "Copy", run: take(({ text }) => void copy("program", text)) },
    { label: program ? `Save ${program.fileName}` : "Save", run: take(save) },
  ];
  return (
    <Modal title="Export a program" actions={actions} isReady={!!program}>
      <label className="field">
        Library
        <select value={name} onChange={({ target }) => setName(target.value as ProgramName)}>
          {Object.entries(PROGRAMS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {failure && (
        <p className="bad" role="alert">
          The program could not be written: the worker {failure}.
        </p>
      )}
      {!program && !failure && <progress aria-label="Writing the program" />}
      {program && <pre className="sample">{program.text.slice(0, MOST_SHOWN)}</pre>}
      {program && program.text.length > MOST_SHOWN && (
        <p className="quiet">This is its start. Shrink the source for a shorter one.</p>
      )}
    </Modal>
  );
}
