// The six promises, as checks of one edit.
import assert from "node:assert/strict";
import { applyChanges } from "../../base/changes.js";
import { textsOf } from "../../decor/policy.js";
import { Exploration } from "../../explore.js";
import { type Document, type ScriptResult, type Step, TomlError } from "../../index.js";
import { readComment } from "../../values/strings.js";
import { isSame, toPlain } from "../plain.js";
import { checkOwners } from "./owners.js";
import { type Edit, isWithin } from "./situation.js";
import { isNumbered, State } from "./state.js";

function checkComments(before: State, after: State, edit: Edit): void {
  const left = new Set(textsOf(after.numbered));
  assert.equal(left.size, after.numbered.length, "a comment was copied");
  // Where lines become comments or cease to be, `checkUntouched` sees to every word.
  if (edit.only === "marks") return;
  for (const comment of before.numbered) {
    const { text, owner } = comment;
    if (edit.replaces?.includes(readComment(text))) continue;
    if (edit.mustLose?.some((path) => isWithin(owner, path)))
      assert(!left.has(text) || before.mayBeSetting(comment), `a comment outlived its owner\n${text}`);
    else assert(left.has(text) || edit.mayLose?.some((path) => isWithin(owner, path)), `a comment was lost\n${text}`);
  }
  for (const text of edit.brings ?? []) assert(left.has(text), `a comment did not come along\n${text}`);
  const kept = textsOf(before.numbered).filter((text) => left.has(text));
  if (!edit.reorders) assert.deepEqual([...left], kept, "comments were reordered");
}

function checkUntouched(before: string, after: string, { only }: Edit): void {
  if (!only) return;
  // A comma may have to change sides with a comment.
  const [short = "", long = ""] = (only === "adds" ? [before, after] : [after, before]).map((text) =>
    text.replace(only === "marks" ? /[ \t,#]/g : /[ \t,]/g, ""),
  );
  let found = 0;
  for (let i = 0; i < long.length; i++) if (long[i] === short[found]) found++;
  assert(found === short.length && (only !== "marks" || long === short), "other text was rewritten");
}

function checkEncoding(before: string, after: string): void {
  assert.equal(after[0] === "\uFEFF", before[0] === "\uFEFF", "the byte-order mark changed");
  if (!before.includes("\r")) assert(!after.includes("\r"), "a CRLF crept in");
  else if (!/(?<!\r)\n/.test(before)) assert.doesNotMatch(after, /(?<!\r)\n/, "an LF crept in");
  if (before.endsWith("\n") && after.length > 1) assert(after.endsWith("\n"), "the final newline was lost");
}

function checkScript(before: State, after: State, edit: Edit, result: ScriptResult, isRefused: boolean): void {
  const { text, changes, steps } = result;
  const step = steps.at(-1) as Step;
  assert.equal(text, after.text, "the script and the call differ");
  assert.equal(applyChanges(before.history.source, changes), text, "the changes do not give the text");
  assert.equal(applyChanges(before.text, step.changes), text, "the step's changes do not give the text");
  assert(step.outcome === (isRefused ? "failed" : text === before.text ? "unchanged" : "applied"), "wrong outcome");
  if (edit.only === "marks") assert.deepEqual(step.comments, [], "the step reports a comment that is still there");
  else {
    const removed = step.comments.filter((comment) => comment.fate === "removed" && isNumbered(comment));
    const left = new Set(textsOf(after.numbered));
    const lost = textsOf(before.numbered).filter((comment) => !left.has(comment));
    assert.deepEqual(
      textsOf(removed).map((each) => each.trimEnd()),
      lost,
      "the step misreports what it removed",
    );
  }
  for (const { from, to, text: comment, movedTo = 0, fate } of step.comments) {
    assert.equal(before.text.slice(from, to), comment, "the step misreports where a comment was");
    if (fate === "moved") assert(text.startsWith(comment, movedTo), "the step misreports where a comment went");
  }
}

/** Makes an edit to a document that is in the state `before`. Gives its new state, or none if it was refused. */
export function checkEdit(document: Document, before: State, edit: Edit): State | undefined {
  // Owners are decided once, so the script starts from the same text as the document did.
  const history = { ...before.history, scripts: [...before.history.scripts, edit.script] };
  const { result, owners } = new Exploration(history.source, before.options).runWithOwners(history.scripts.join("\n"));
  try {
    edit.call(document);
  } catch (error) {
    if (!(error instanceof TomlError) || !edit.refusals?.test(error.reason)) throw error;
    assert.equal(document.toString(), before.text, "a failed edit changed the text");
    assert(
      isSame(document.walk(), before.visits) && isSame(toPlain(document.get(".")), before.data),
      "a failed edit left a trace",
    );
    checkScript(before, before, edit, result, true);
    return undefined;
  }
  const text = document.toString();
  assert.equal(result.text, text, "the script and the call differ");
  const after = new State(text, before.options, history, owners.inResult());
  assert(after.isPortable || !before.isPortable || edit.only === "marks", "smol-toml no longer takes the text");
  assert(isSame(after.data, edit.model?.(structuredClone(before.data), after.data) ?? before.data), "wrong data");
  assert(isSame(document.walk(), after.visits), "the document differs from a fresh parse");
  assert(isSame(toPlain(document.get(".")), after.ownData), "the document's data differs from a fresh parse");
  checkComments(before, after, edit);
  checkOwners(before, after, edit);
  checkUntouched(before.text, text, edit);
  checkEncoding(before.text, text);
  checkScript(before, after, edit, result, false);
  edit.check?.(after);
  return after;
}
