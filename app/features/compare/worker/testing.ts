import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import init from "@rainbowatcher/toml-edit-js/index";
import { BLANK, type Report, type Snapshot } from "../../../repro/snapshot";

/** A test cannot fetch toml_edit's WebAssembly as the page does. Once it is started, loading it does nothing. */
export const startTomlEdit = (): Promise<unknown> =>
  init({
    module_or_path: readFileSync(createRequire(import.meta.url).resolve("@rainbowatcher/toml-edit-js/index_bg.wasm")),
  });

export const snapshotWith = (source: string, edits: string, report: Partial<Report> = {}): Snapshot => ({
  ...BLANK,
  source,
  edits,
  report: { ...BLANK.report, ...report },
});
