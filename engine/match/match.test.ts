import { describe, expect, test } from "vitest";
import { Exploration } from "../explore.js";
import { formatPath } from "../index.js";
import { EditLog } from "./edit-log.js";

/** Everything but an item that keeps its key in its parent's counterpart. */
function story(before, after, log?) {
  const matching = before.match(after, log);
  const lines = [];
  const visit = (node, tell) => {
    for (const child of node.children()) {
      tell(child);
      visit(child, tell);
    }
  };
  visit(before.root, (old) => {
    const node = matching.newOf(old);
    if (node) expect(matching.oldOf(node)).toBe(old);
    if (!node && matching.newOf(old.parent)) lines.push(`- ${formatPath(old.path)}`);
    if (node && (matching.isMoved(old) || node.key !== old.key))
      lines.push(`${formatPath(old.path)} > ${formatPath(node.path)}`);
  });
  visit(after.root, (node) => {
    const old = matching.oldOf(node);
    if (old) expect(matching.newOf(old)).toBe(node);
    else if (matching.oldOf(node.parent)) lines.push(`+ ${formatPath(node.path)}`);
  });
  return lines;
}

describe("from two texts", () => {
  test.each(
    Object.entries({
      "a changed value is the same item": ["a = 1\n", "a = [2]\n", "+ a[0]"],
      "the same place and value": ["x = 1\nwait = 45\ny = 1\n", "x = 1\nlimit = 45\ny = 1\n", "wait > limit"],
      "the same place and a similar name": ["probe = 4\n", "probe-next = 9\n", "probe > probe-next"],
      "a similar name and the same value": [
        "wait = 45\nx = 1\ny = 1\n",
        "x = 1\nwait_s = 45\ny = 1\n",
        "wait > wait_s",
      ],
      "the same value alone is no sign": ["wait = 45\nx = 1\n", "x = 1\nlimit = 45\n", "- wait", "+ limit"],
      "a common value is no sign": ["fast = true\n", "loud = true\n", "- fast", "+ loud"],
      "nor is one that the neighbours have": ['a = "warn"\nb = "warn"\n', 'a = "warn"\nc = "warn"\n', "- b", "+ c"],
      "a shared word is no similar name": ['gear_json = "2"\n', 'gear_yaml = "3"\n', "- gear_json", "+ gear_yaml"],
      "nor is another number": ["host1 = 2\n", "host2 = 3\n", "- host1", "+ host2"],
      "mostly the same children": ["[a]\nx = 5\ny = 6\nz = 7\n[t]\n", "[t]\n[b]\nx = 5\ny = 6\nz = 8\n", "a > b"],
      "the same keys with other values": ["[a]\nx = 5\ny = 6\n", "[b]\nx = 7\ny = 8\n", "- a", "+ b"],
      "a table moves down": ["[a]\nx = 5\ny = 6\n", "[t.a]\nx = 5\ny = 7\n", "a > t.a", "+ t"],
      "a table moves up and is renamed": ["[t.a]\nx = 5\ny = 6\n[t.k]\n", "[b]\nx = 5\ny = 6\n[t.k]\n", "t.a > b"],
      "a key follows its neighbour": [
        "[a]\nx = 5\non = true\nk = 1\n[b]\n",
        "[a]\nk = 1\n[b]\nx = 5\non = false\n",
        "a.x > b.x",
        "a.on > b.on",
      ],
      "a name is split over a table": [
        "copyCode = true # why\n",
        "[code]\ncopy = true\n",
        "copyCode > code.copy",
        "+ code",
      ],
      "an array takes over a name": ["old = [5, 6]\nnew = [7]\n", "new = [5, 6]\n", "old > new", "- new"],
      "a table gives up its name": ["[a]\nx = 5\ny = 6\n", "[a]\nz = 1\n[b]\nx = 5\ny = 6\n", "a > b", "+ a"],
      "elements are reordered and changed": [
        'l = ["a>1", "b>1"]\n',
        'l = ["b>2", "a>1"]\n',
        "l[0] > l[1]",
        "l[1] > l[0]",
      ],
      "a table becomes an element": ["[s]\nx = 5\n", "[[s]]\nx = 4\n[[s]]\nx = 5\n", "s > s[1]", "+ s"],
    }),
  )("%s", (_, [before, after, ...lines]) => {
    expect(story(new Exploration(before), new Exploration(after))).toEqual(lines);
  });

  test("an unchanged table is not read", () => {
    const [before, after] = ["[a]\nx = 1\n[b]\ny = 1\n", "[a]\nx = 1\n[b]\ny = 2\n"].map(
      (text) => new Exploration(text),
    );
    before.match(after);
    expect(before.find(["a"]).item.unread).toBeDefined();
    expect(before.find(["b"]).item.unread).toBeUndefined();
  });
});

describe("from a script's edits", () => {
  const LIST = 'l = [\n  "c",\n  "a",\n  "b",\n]\n';
  test.each(
    Object.entries({
      "a rename needs no likeness": ["a = true\n", "rename a to b\nset b = 7", "a > b"],
      "a removal is no rename": ["wait = 45\n", "remove wait\nset wait_s = 45", "- wait", "+ wait_s"],
      "a name is used again": ["a = 1\n", "rename a to b\nset a = 1", "a > b", "+ a"],
      "two keys swap names": ["a = 1\nb = 1\n", "rename a to t\nrename b to a\nrename t to b", "a > b", "b > a"],
      "a table moves, and a key out of it": [
        "[a]\nx = 1\ny = 1\n",
        "move a to t.b\nmove t.b.x to z",
        "a > t.b",
        "a.x > z",
        "+ t",
      ],
      "equal elements are told apart": ["l = [1, 1, 1]\n", "remove l[0]", "- l[0]", "l[1] > l[0]", "l[2] > l[1]"],
      "an insertion": ["l = [1]\n", "insert l[0] = 1\nappend l = 1", "l[0] > l[1]", "+ l[0]", "+ l[2]"],
      "a sort": [LIST, "sort l", "l[0] > l[2]", "l[1] > l[0]", "l[2] > l[1]"],
      "a sort of sections": ["[[p]]\nn = 2\n[[p]]\nn = 1\n", "sort p by n", "p[0] > p[1]", "p[1] > p[0]"],
      "an element moves": [LIST, "move l[2] before l[1]", "l[1] > l[2]", "l[2] > l[1]"],
      "a conversion": ["[[p]]\nn = 2\n[[p]]\nn = 1\n", "convert p to inline"],
      "an element is disabled": [LIST, "disable l[1]", "- l[1]", "l[2] > l[1]"],
      "and enabled": [LIST, 'disable l[1]\nenable l[="a"]'],
      "a whole array is disabled and enabled": [`${LIST}[[p]]\nn = 1\n`, "disable l\ndisable p\nenable l\nenable p"],
      "an old comment is enabled": ['l = [\n  # "a",\n  "b",\n]\n', 'enable l[="a"]', "l[0] > l[1]", "+ l[0]"],
      "data is set over it": [
        "wait = 45\nl = [5, 6]\n",
        "set . = { wait_s = 45, l = [6] }",
        "wait > wait_s",
        "- l[0]",
        "l[1] > l[0]",
      ],
      "a failed edit says nothing": ["a = 1\nb = 1\n", "rename * to c"],
    }),
  )("%s", (_, [source, script, ...lines]) => {
    const [before, log] = [new Exploration(source), new EditLog()];
    expect(story(before, new Exploration(before.run(script, log).text), log)).toEqual(lines);
  });
});
