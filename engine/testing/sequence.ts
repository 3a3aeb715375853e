// Runs random edits on a random document, and checks the six promises after each.
import assert from "node:assert/strict";
import { applyChanges } from "../base/changes.js";
import { POLICIES } from "../decor/policy-names.js";
import { type Document, inspect, type Options, parse, runScript, type Segment, TomlError } from "../index.js";
import { readComment } from "../values/strings.js";
import { randomDocument } from "./documents.js";
import { EDITS, type Edit } from "./edits.js";
import { readPlain, toPlain } from "./plain.js";
import { Random } from "./random.js";

const EDITS_IN_A_SEQUENCE = 6;

const isWithin = (path: readonly Segment[], outer: readonly Segment[]): boolean =>
  outer.every((key, i) => path[i] === key);

function commentsOf(text: string, options: Options): { text: string; owner: Segment[] }[] {
  return inspect(text, options).comments.map(({ from, to, owner }) => ({
    text: text.slice(from, to).trimEnd(),
    owner,
  }));
}

/** The generated comments are numbered, and so each is unique. */
const numbered = (comments: { text: string }[]): string[] =>
  comments.map(({ text }) => text).filter((text) => /\d/.test(text) && !text.includes("new"));

function checkComments(before: string, after: string, edit: Edit, options: Options): void {
  const old = commentsOf(before, options);
  const now = commentsOf(after, options);
  const left = numbered(now);
  const replaced = edit.replaces?.(parse(before, options)) ?? [];
  assert.equal(new Set(left).size, left.length, "a comment was copied");
  for (const comment of old.filter((each) => numbered([each]).length)) {
    const isKept = left.includes(comment.text);
    if (replaced.includes(readComment(comment.text))) continue;
    if (edit.mustLose?.some((path) => isWithin(comment.owner, path)))
      assert.ok(!isKept, `${comment.text} outlived its owner`);
    else assert.ok(isKept || edit.mayLose?.some((path) => isWithin(comment.owner, path)), `${comment.text} was lost`);
  }
  for (const text of edit.brings ?? []) assert.ok(left.includes(text), `${text} did not come along`);
  if (!edit.reorders)
    assert.deepEqual(
      left,
      numbered(old).filter((text) => left.includes(text)),
      "comments were reordered",
    );
  if (edit.script === "format") assert.deepEqual(now, old, "format changed an owner");
}

function checkUntouched(before: string, after: string, { only }: Edit): void {
  if (!only) return;
  // A comma may have to change sides with a comment.
  const [short = "", long = ""] = (only === "adds" ? [before, after] : [after, before]).map((text) =>
    text.replace(/[ \t,]/g, ""),
  );
  let found = 0;
  for (let i = 0; i < long.length; i++) if (long[i] === short[found]) found++;
  assert.equal(found, short.length, "other text was rewritten");
}

function checkEncoding(before: string, after: string): void {
  assert.equal(after[0] === "\uFEFF", before[0] === "\uFEFF", "the byte-order mark changed");
  if (!before.includes("\r")) assert.ok(!after.includes("\r"), "a CRLF crept in");
  else if (!/(?<!\r)\n/.test(before)) assert.doesNotMatch(after, /(?<!\r)\n/, "an LF crept in");
  if (before.endsWith("\n") && after.length > 1) assert.ok(after.endsWith("\n"), "the final newline was lost");
}

function checkScript(
  before: string,
  after: string,
  edit: Edit,
  options: Options,
  failure: TomlError | undefined,
): void {
  const { text, changes, steps } = runScript(before, edit.script, options);
  const [step] = steps;
  assert.equal(text, after, "the script and the call differ");
  assert.equal(applyChanges(before, changes), after, "the changes do not give the text");
  assert.equal(step?.outcome, failure ? "failed" : after === before ? "unchanged" : "applied");
  const removed = step.comments.filter(({ fate }) => fate === "removed");
  const left = numbered(commentsOf(after, options));
  const lost = numbered(commentsOf(before, options)).filter((comment) => !left.includes(comment));
  assert.deepEqual(numbered(removed), lost, "the step misreports the comments that it removed");
  for (const { from, to, text: comment, movedTo = 0, fate } of step.comments) {
    assert.equal(before.slice(from, to), comment);
    if (fate === "moved") assert.ok(after.startsWith(comment, movedTo), "the step misreports where a comment went");
  }
}

/** Tells whether the edit was refused. */
function checkEdit(document: Document, edit: Edit, options: Options): boolean {
  const before = document.toString();
  let failure: TomlError | undefined;
  try {
    edit.call(document);
  } catch (error) {
    if (!(error instanceof TomlError) || !edit.refusals?.test(error.reason)) throw error;
    failure = error;
  }
  const after = document.toString();
  if (failure) assert.equal(after, before, "a failed edit changed the text");
  const data = readPlain(before);
  assert.deepEqual(readPlain(after), (!failure && edit.model?.(data)) || data, "wrong data");
  // Under 1.0 this also shows that no newer syntax has crept in.
  const fresh = parse(after, options);
  assert.deepEqual(document.walk(), fresh.walk(), "the document differs from a fresh parse");
  assert.deepEqual(toPlain(document.get(".")), toPlain(fresh.toJS()));
  checkComments(before, after, failure ? { ...edit, mustLose: [], brings: [] } : edit, options);
  checkUntouched(before, after, edit);
  checkEncoding(before, after);
  checkScript(before, after, edit, options, failure);
  return !!failure;
}

/** Gives the names of the kinds of edit that were applied. A failure says how to repeat it. */
export function runSequence(seed: number): string[] {
  const random = new Random(seed);
  const source = randomDocument(random);
  const version = inspect(source, { version: "1.0" }).diagnostics.some(({ code }) => code === "needs-1.1")
    ? "1.1"
    : "1.0";
  const options: Options = { version, policy: random.oneIn(2) ? "paragraph" : random.pick(POLICIES) };
  const document = parse(source, options);
  const applied: string[] = [];
  for (let count = 0; count < EDITS_IN_A_SEQUENCE; ) {
    const before = document.toString();
    const forms = new Map(document.walk().map(({ path, form }) => [JSON.stringify(path), form]));
    const vanishes = (path: Segment[]): boolean =>
      /dotted|implied|sections/.test(forms.get(JSON.stringify(path)) ?? "");
    const kind = random.pick(Object.keys(EDITS));
    const edit = EDITS[kind]?.({ random, data: readPlain(before), policy: options.policy, vanishes });
    if (!edit) continue;
    count++;
    try {
      if (!checkEdit(document, edit, options)) applied.push(kind);
    } catch (cause) {
      const parts = [`seed ${seed}, ${JSON.stringify(options)}`, edit.script, before, document.toString(), cause];
      throw new Error(parts.join("\n--------\n"), { cause });
    }
  }
  const text = document.toString();
  assert.equal(
    document.set(".", document.toJS()).toString(),
    text,
    `seed ${seed}: setting the same data changed the text`,
  );
  assert.equal(parse(source, options).merge(".", source).toString(), source, `seed ${seed}: merging itself changed it`);
  return applied;
}
