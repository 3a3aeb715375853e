import { expect, test } from "vitest";
import { readValid } from "../model/read.js";
import { Source } from "../syntax/source.js";
import { commentedOutIn } from "./commented-out.js";

/** What is found in the first gap of the text, or of its first value if that has brackets. */
function found(text: string): string[] {
  const source = new Source(readValid(text, "1.1"), "1.1");
  const { first } = source.statements;
  const gap = first?.value.isList ? source.gapIn(first.value, 0) : source.gap(undefined, first);
  return commentedOutIn(gap).map(({ kind, keys, start, end, header, isValid }) =>
    [kind, keys.join("/"), `${start}-${end}`, header && `under ${header.keys}`, !isValid && "sketch"]
      .filter(Boolean)
      .join(" "),
  );
}

test.each<[string, string, string[]]>([
  ["a pair", '# Why.\n#a."b.c" = 1 # note\n', ["pair a/b.c 1-2"]],
  ["a pair with CRLF", "# a = 1\r\n# b = 2\r\n", ["pair a 0-1", "pair b 1-2"]],
  ["a header and its pair", "# [[bin]]\n\n# name = 'a'\n", ["header bin 0-1", "pair name 2-3 under bin"]],
  ["a long array", '# a = [\n#   "]", # b = [\n#\n# ]\n# c = 1\n', ["pair a 0-4", "pair c 4-5"]],
  ["a long string", '# a = """\n# b = 1\n# """\n', ["pair a 0-3"]],
  ["a bracket left open", "# a = [\n# b = 1\n", ["pair a 0-1 sketch", "pair b 1-2"]],
  ["a placeholder", "# token = <your token>\n# key =\n", ["pair token 0-1 sketch", "pair key 1-2 sketch"]],
  ["a pair commented out twice", "# # a = [\n# # 1, # b\n# # ]\n", ["pair a 0-3"]],
  ["prose", "# 0 = never\n# speed = how fast it goes\n# [see](there)\n# it's a = b\n", []],
  ["elements", 'a = [ # 1,\n  # "b",\n  # , { c = 1 }\n  # 3 of them\n]', ["element 1-2", "element 2-3"]],
  ["a pair in braces", "a = {\n  # b = 1,\n}", ["pair b 1-2"]],
])("%s", (_, text, expected) => expect(found(text)).toEqual(expected));
