import { parse, stringify } from "smol-toml";
import type { Peer } from "./peer";
import { dataStatements, editedData, limitOfObjects } from "./whole-data";

export const smolToml: Peer = {
  version: "1.9.1",
  package: "smol-toml@1.9.1",
  binding:
    "The npm package smol-toml: `parse`, then `stringify` of the changed data. It does not set out to keep formatting.",
  read: parse,
  explain(message) {
    // Its frame numbers each line, and has a caret under the one at fault.
    return { reason: /^.*/.exec(message)?.[0], line: /^ *(\d+):.*\r?\n *\^/m.exec(message)?.[1] };
  },
  limit: limitOfObjects,
  edit: (source, calls) => stringify(editedData(parse, source, calls)),
  program: (_, calls) => ({
    imports: 'import { parse, stringify } from "smol-toml";',
    lines: [...dataStatements(calls), "const result = stringify(data);"],
  }),
};
