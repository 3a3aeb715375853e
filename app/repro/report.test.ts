import { expect, test } from "vitest";
import { writeReport } from "./report";
import { BLANK, type Snapshot } from "./snapshot";

const reportOf = (fields: Partial<Snapshot>, link?: string) =>
  writeReport({
    snapshot: { ...BLANK, ...fields },
    link,
    encoding: "UTF-8",
    problems: [],
    diff: "",
    expectedDiff: "-a\n",
  });

test("the fence is longer than any in the text", () => {
  const source = 'a = """\n`````\n# <b>heading</b>\n"""';
  expect(reportOf({ source })).toContain(`\n${"`".repeat(6)}toml\n${source}\n${"`".repeat(6)}\n`);
});

test("brackets in the address cannot end the link", () => {
  expect(reportOf({}, "http://localhost/a(b)/#v1/x")).toContain("](http://localhost/a\\(b\\)/#v1/x)");
});

test("an expected result comes with its diff", () => {
  expect(reportOf({ expected: "a\n" })).toContain("### Expected against actual\n\n```diff\n-a\n```");
});
