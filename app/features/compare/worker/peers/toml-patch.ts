import { parse, patch } from "@decimalturn/toml-patch";
import type { Call } from "../../../../repro/export/calls";
import type { Peer } from "./peer";
import { dataStatements, editedData, limitOfObjects } from "./whole-data";

/** It follows the order of keys only when it is told to. */
const ordersKeys = (calls: readonly Call[]) =>
  calls.some((call) => call.kind === "order" && typeof call.order[0] === "string");

export const tomlPatch: Peer = {
  version: "3.3.0",
  package: "@decimalturn/toml-patch@3.3.0",
  binding: "The npm package @decimalturn/toml-patch: `parse`, then `patch` with the changed data.",
  read: parse,
  explain: (message) => ({ reason: /.*$/.exec(message)?.[0], line: /\((\d+), \d+\)/.exec(message)?.[1] }),
  limit: limitOfObjects,
  edit: (source, calls) =>
    patch(source, editedData(parse, source, calls), ordersKeys(calls) ? { updateOrder: true } : undefined),
  program: (_, calls) => ({
    imports: 'import { parse, patch } from "@decimalturn/toml-patch";',
    lines: [
      ...dataStatements(calls),
      `const result = patch(source, data${ordersKeys(calls) ? ", { updateOrder: true }" : ""});`,
    ],
  }),
};
