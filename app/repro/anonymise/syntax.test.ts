import { expect, test } from "vitest";
import { blankSyntax } from "./syntax";

test.each([
  ["set if-present = 1 if-present", "if-present = 1"],
  ["style ports multi-line if-present", "ports"],
  ["sort last first last last first", "last last first"],
  ["format align-equals indent-arrays 4 indent-keys tab", ""],
  ["convert section to section", "section"],
  ['directive schema = "secret"', 'schema = "secret"'],
  ['remove .deps[@="secret"]', '.deps[@="secret"]'],
  ["set secret = $SECRET", "secret = $SECRET"],
])("the user's words in `%s` are %j", (text, words) => {
  expect(blankSyntax({ text, language: "script" }).trim().replace(/ +/g, " ")).toBe(words);
});
