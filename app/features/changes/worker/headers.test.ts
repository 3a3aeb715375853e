import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { headers } from "./headers";

const SOURCE = `root = 1
[a.b]
dotted.key = 1
text = """
[not.a.header]
within"""
# loose

[[item]]
name = "first"
size = [
  [1],
  2,
]
`;

test.each([
  ["root", null],
  ["dotted.key", { text: "[a.b]", name: "" }],
  ["within", { text: "[a.b]" }],
  ["# loose", { text: "[a.b]" }],
  ["2,", { text: "[[item]]", name: '"first"' }],
])("the header above %s", (text, header) => {
  expect(headers(workspaceOf(SOURCE), { side: "source", offsets: [SOURCE.indexOf(text)] })).toMatchObject([header]);
});
