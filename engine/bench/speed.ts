import { parse as patchParse } from "@decimalturn/toml-patch";
import { echoToml } from "@shopify/toml-patch";
import { parse as smolParse } from "smol-toml";
import { engine, reader } from "./built-engine.js";
import { chooseEdit, EDITORS, type Edit } from "./editors.js";
import type { FileSet } from "./file-sets.js";
import { flatten, race } from "./measure.js";
import { comparison, printTable, type Row } from "./report.js";

const READ_TARGET = 0.8;
const EDIT_TARGET = 0.3;
const MANY_EDITS_TARGET = 20;
const MANY_EDITS = 1000;

function labelOf({ name, texts }: FileSet, used: number): string {
  return used === texts.length ? name : `${name} (${used} of ${texts.length}; a peer fails on the rest)`;
}

function leftOut({ name }: FileSet): Row[] {
  console.log(`\nLeft out of the next table, because a peer fails on every file: ${name}.`);
  return [];
}

const READERS = {
  tomlens: (text: string): unknown => engine.parse(text).toJS(),
  "smol-toml": (text: string): unknown => smolParse(text),
  // Its wrapper gives no data, so this reads and prints.
  toml_edit: (text: string): unknown => echoToml(text),
  "toml-patch": (text: string): unknown => patchParse(text),
};

export function readByPeers(text: string): boolean {
  try {
    for (const peer of ["smol-toml", "toml_edit", "toml-patch"] as const) READERS[peer](text);
    return true;
  } catch {
    return false;
  }
}

export function benchRead(sets: readonly FileSet[]): void {
  const rows = sets.flatMap((set) => {
    const texts = set.texts.filter(readByPeers);
    if (!texts.length) return leftOut(set);
    const jsons = texts.map((text) => flatten(JSON.stringify(smolParse(text))));
    const medians = race({
      tomlens: () => texts.map(READERS.tomlens),
      "tomlens/read": () => texts.map((text) => reader.read(text)),
      "smol-toml": () => texts.map(READERS["smol-toml"]),
      toml_edit: () => texts.map(READERS.toml_edit),
      "toml-patch": () => texts.map(READERS["toml-patch"]),
      "JSON.parse": () => jsons.map((json) => JSON.parse(json)),
    });
    return comparison(labelOf(set, texts.length), medians, "smol-toml", READ_TARGET);
  });
  printTable(`parse(text).toJS(): at most ${READ_TARGET} × smol-toml (toml_edit reads and prints)`, rows);
}

export function benchEdit(sets: readonly FileSet[]): void {
  const rows = sets.flatMap((set) => {
    const edits = set.texts.flatMap((text) => chooseEdit(text) ?? []);
    if (!edits.length) return leftOut(set);
    const using = (editor: (edit: Edit) => string) => (): string[] => edits.map((edit) => flatten(editor(edit)));
    const medians = race({
      tomlens: using(EDITORS.tomlens),
      toml_edit: using(EDITORS.toml_edit),
      "toml-patch": using(EDITORS["toml-patch"]),
    });
    return comparison(labelOf(set, edits.length), medians, "toml_edit", EDIT_TARGET);
  });
  printTable(`Parse, set one key, toString(): at most ${EDIT_TARGET} × toml_edit`, rows);
}

/** Sets and adds by turns, jumping about the file so that no edit gains from being near the last. */
function editManyPackages(text: string, packages: number): string {
  const document = engine.parse(text);
  for (let edit = 0; edit < MANY_EDITS; edit++) {
    document.set(["package", (edit * 7919) % packages, edit % 2 ? `added-${edit}` : "version"], `9.9.${edit}`);
  }
  return flatten(document.toString());
}

export function benchManyEdits(sets: readonly FileSet[]): void {
  const locks = sets.filter(({ name }) => name === "Cargo.lock").flatMap(({ texts }) => texts);
  const rows = locks.map((text) => {
    const packages = (smolParse(text).package as unknown[]).length;
    const added = editManyPackages(text, packages).match(/^added-\d+ = /gm)?.length;
    if (added !== MANY_EDITS / 2) throw new Error(`${added} of ${MANY_EDITS / 2} added keys are in the result`);
    const medians = race({
      tomlens: () => editManyPackages(text, packages),
      "one parse().toJS()": () => READERS.tomlens(text),
    });
    return comparison("Cargo.lock", medians, "one parse().toJS()", MANY_EDITS_TARGET);
  });
  printTable(`Parse, ${MANY_EDITS} sets and adds, toString(): at most ${MANY_EDITS_TARGET} × one read`, rows);
}
