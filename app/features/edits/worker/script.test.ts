import { expect, test } from "vitest";
import { workspaceOf } from "../../../worker/testing";
import { complete } from "./completion";

const SOURCE = '[deps]\nserde = "1"\n# for jitter\nrand = "0.8"\n"a b" = 1\n';
const labels = (typed: string, before = "") =>
  complete(workspaceOf(SOURCE), { before, typed })?.options.map(({ label }) => label);

test.each([
  ["the top-level keys", "remove ", "", ["deps"]],
  ["the keys of a table", "set deps.", "", ["deps.serde", "deps.rand", 'deps."a b"']],
  ["a deep key by its name", "remove ran", "", ["deps.rand"]],
  ["a quoted key", 'remove deps."a ', "", ['deps."a b"']],
  ["what the lines above have made", "remove ", "rename deps to tools\n", ["tools"]],
  ["the words of a command", "remove deps ", "", ["keep-comments", "keep-empty", "prune"]],
  ["the siblings for before", "set deps.x = 1 before ", "", ["serde", "rand", '"a b"']],
  ["nothing for a value", "set deps.x = ", "", undefined],
])("completion offers %s", (_, typed, before, expected) => {
  expect(labels(typed, before)).toEqual(expected);
});

test("completion offers the commands", () => {
  expect(labels("re")).toEqual(expect.arrayContaining(["remove", "rename"]));
});

const LISTS =
  'deps = ["flask>=2", "rich"]\n# port = 1\n[[bin]]\nname = "a.b"\nkind = "x"\n[[bin]]\nname = "c"\nkind = "x"\n';

test.each([
  ["remove deps[", ["deps[*]", 'deps[@="flask"]', 'deps[="rich"]']],
  ["remove deps[=", ['deps[="flask>=2"]', 'deps[="rich"]']],
  ["remove deps[~", ['deps[~="flask"]', 'deps[~="rich"]']],
  ["remove deps[@", ['deps[@="flask"]', 'deps[@="rich"]']],
  ["remove deps[1", ["deps[1]"]],
  ["insert deps[", ["deps[*]", "deps[0]", "deps[1]"]],
  ["remove bin[kind=", ['bin[kind="x"]']],
  ['remove bin[name="a.', ['bin[name="a.b"]']],
  ['remove bin[name="a.b"].', ['bin[name="a.b"].name', 'bin[name="a.b"].kind']],
  ["remove bin[0].k", ["bin[0].kind"]],
  ["enable ", ["port"]],
])("completion of %s", (typed, expected) => {
  expect(complete(workspaceOf(LISTS), { before: "", typed }).options.map(({ label }) => label)).toEqual(expected);
});

test.each([
  ["", ["disable", "enable"]],
  ["set a = 1 ", ["fit"]],
  ["append a = 1 ", ["fit", "unique"]],
  ["sort deps ", ["natural", "deep"]],
  ["merge deps = '' ", ["keep-existing"]],
])("completion of %j has the words %j", (typed, words) => {
  expect(labels(typed)).toEqual(expect.arrayContaining(words));
});
