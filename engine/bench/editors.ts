import { parseDocument } from "@decimalturn/toml-patch";
import { updateTomlValues } from "@shopify/toml-patch";
import { parse as smolParse } from "smol-toml";
import { engine } from "./built-engine.js";

type Table = Record<string, unknown>;

export interface Edit {
  text: string;
  tables: string[];
  key: string;
}

const NEW_VALUE = "edited by the benchmark";

const descend = (data: unknown, keys: readonly string[]): Table =>
  keys.reduce((table, key) => table[key] as Table, data as Table);

/** Each reads the text, sets one key and writes the text. */
export const EDITORS = {
  tomlens: ({ text, tables, key }: Edit): string =>
    engine
      .parse(text)
      .set([...tables, key], NEW_VALUE)
      .toString(),
  toml_edit: ({ text, tables, key }: Edit): string => updateTomlValues(text, [[[...tables, key], NEW_VALUE]]),
  "toml-patch": ({ text, tables, key }: Edit): string => {
    const document = parseDocument(text);
    const data: unknown = document.toJsObject;
    descend(data, tables)[key] = NEW_VALUE;
    document.patch(data);
    return document.toTomlString;
  },
};

/** The scalars outside arrays, which toml_edit's wrapper cannot enter. */
function* scalarsOf(table: Table, tables: string[] = []): Generator<Omit<Edit, "text">> {
  for (const [key, value] of Object.entries(table)) {
    if (typeof value !== "object") yield { tables, key };
    else if (!Array.isArray(value) && !(value instanceof Date)) yield* scalarsOf(value as Table, [...tables, key]);
  }
}

function succeeds(editor: (edit: Edit) => string, edit: Edit): boolean {
  try {
    return descend(smolParse(editor(edit), { integersAsBigInt: "asNeeded" }), edit.tables)[edit.key] === NEW_VALUE;
  } catch {
    return false;
  }
}

/** An edit that every editor makes correctly: the first scalar that the peers can set, else a new root key. */
export function chooseEdit(text: string): Edit | undefined {
  const edit = [...scalarsOf(smolParse(text, { integersAsBigInt: "asNeeded" })), { tables: [], key: "benchmark" }]
    .map((place) => ({ text, ...place }))
    .find((candidate) => succeeds(EDITORS.toml_edit, candidate) && succeeds(EDITORS["toml-patch"], candidate));
  if (edit && !succeeds(EDITORS.tomlens, edit)) {
    throw new Error(`tomlens failed to set ${engine.formatPath([...edit.tables, edit.key])}`);
  }
  return edit;
}
