import { expect, test } from "vitest";
import { POLICIES } from "../../decor/policy-names.js";
import { formatPath, parse, runScript } from "../../index.js";
import { randomDocument } from "../../testing/documents.js";
import { Random } from "../../testing/random.js";
import { audit } from "./audit.js";

const MOVES_COMMENTS = ["comment-moved", "comment-reassigned"];
const LAYOUT = ["rewrapped", "blank-lines", "respaced", "misshapen", "requoted"];

/** Each command, with `@` for a path, and the damage that it asks for. */
const COMMANDS = {
  "remove @": [],
  "remove @ prune": [],
  "set @ = 41": [],
  'set @ = "new"': [],
  "set @.new = 41": [],
  "set @.new = { x = [1] } fit": [],
  "append @ = 41": [],
  'insert @ = "new"': [],
  "rename @ to new": [],
  "disable @": [],
  "sort @": ["reordered", "respelled", ...MOVES_COMMENTS],
  'comment @ beside = "new"': ["comment-lost", ...MOVES_COMMENTS],
  "style @ multi-line": ["respelled", ...LAYOUT, ...MOVES_COMMENTS],
};

const documents = Array.from({ length: 120 }, (_, seed) => randomDocument(new Random(seed)));

test.each(Object.entries(COMMANDS))("`%s` does no damage that it does not ask for", (command, asked) => {
  let applied = 0;
  for (const [seed, text] of documents.entries()) {
    const random = new Random(seed);
    const visits = parse(text).walk();
    if (!visits.length) continue;
    const policy = random.oneIn(2) ? "paragraph" : random.pick(POLICIES);
    const script = command.replace("@", () => formatPath(random.pick(visits).path));
    const { text: result } = runScript(text, script, { policy });
    if (result === text) continue;
    applied++;
    const damage = audit(text, result, { policy, layout: true }).filter((it) => it.damage && !asked.includes(it.kind));
    expect(damage, [policy, text, script, result].join("\n-----\n")).toEqual([]);
  }
  expect(applied).toBeGreaterThan(3);
});
