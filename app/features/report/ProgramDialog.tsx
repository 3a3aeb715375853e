import { useEffect, useState } from "react";
import { PROGRAMS, type Program, type ProgramName, programsFor } from "../../repro/comparison";
import type { Report, Snapshot } from "../../repro/snapshot";
import { copy } from "../../session/clipboard";
import { download } from "../../session/download";
import { inform } from "../../session/notices";
import { closeDialog, snapshotOf, store } from "../../session/store";
import { Modal } from "../../ui/parts/Modal";
import { askCompare } from "../compare/compare-line";
import { comparison } from "../compare/comparing";

const MOST_SHOWN = 20_000;

/** A program for one tool cannot show a finding in another. */
function choicesFor(report: Report): ProgramName[] {
  const own = programsFor(report);
  const others = (Object.keys(PROGRAMS) as ProgramName[]).filter((name) => name !== "shell" && !own.includes(name));
  return report.fault || report.about === "yours" ? own : [...own, ...others];
}

/** To assert a fault, the tool is run. One that is known to hang is not run again. */
function askForProgram(name: ProgramName, snapshot: Snapshot, onFailure: (cause: string) => void) {
  const hangs = "stopped" in (comparison.getState().standings[snapshot.report.about] ?? {});
  return askCompare((api) => (hangs ? api.programOf(name, snapshot) : api.faultProgramOf(name, snapshot)), onFailure);
}

export function ProgramDialog() {
  const [snapshot] = useState(() => snapshotOf(store.getState()));
  const [name, setName] = useState(programsFor(snapshot.report)[0]);
  const [made, setMade] = useState<Partial<Record<ProgramName, Program>>>({});
  const [failure, setFailure] = useState("");
  const program = made[name];
  useEffect(() => {
    if (program) return;
    setFailure("");
    askForProgram(name, snapshot, setFailure).then((answer) => setMade((others) => ({ ...others, [name]: answer })));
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
        For
        <select value={name} onChange={({ target }) => setName(target.value as ProgramName)}>
          {choicesFor(snapshot.report).map((value) => (
            <option key={value} value={value}>
              {PROGRAMS[value]}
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
