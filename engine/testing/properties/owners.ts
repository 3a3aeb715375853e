// Owners are decided once: the check that an edit hands no comment to another item, and the edits that do so on purpose.
import assert from "node:assert/strict";
import { Exploration } from "../../explore.js";
import { EditLog } from "../../match/edit-log.js";
import { isSame, readPlain } from "../plain.js";
import { type Edit, type EditMaker, isWithin, pickPath, spell } from "./situation.js";
import type { State } from "./state.js";

/** The edits that may put an item on one line or spell it by dotted keys, so that another has to carry its comments. */
const RESHAPES = /^(?:convert|move .* to )| as \w+/;
/** These choose for themselves which item is which, or who owns what. Their own checks cover them. */
const REASSIGNS = /^(?:enable|merge|own|disown|comment)/;

export function checkOwners(before: State, after: State, edit: Edit): void {
  if (before.options.policy !== "paragraph" || REASSIGNS.test(edit.script) || edit.mayLose?.length) return;
  const [old, log] = [new Exploration(before.text, before.options), new EditLog()];
  // A run on this text alone tells which item is which, unless its owners make other groups, and so another order.
  const { text: alone } = old.run(edit.script, log);
  if (alone !== after.text && !isSame(readPlain(alone), after.data)) return;
  const matching = old.match(new Exploration(alone, before.options), log);
  const owners = new Map(after.numbered.map(({ text, owner }) => [text, owner]));
  for (const comment of before.numbered) {
    const node = old.find(comment.owner);
    const [wanted, found] = [node && matching.newOf(node)?.path, owners.get(comment.text)];
    // A default goes to the key that is set under it.
    if (!wanted || !found || before.mayBeSetting(comment)) continue;
    const isOuter = isWithin(wanted, found);
    const isInner = isWithin(found, wanted);
    // On a line of several entries, a comment is their array's.
    const isRight =
      RESHAPES.test(edit.script) || after.formAt(wanted) === "dotted"
        ? isOuter || isInner
        : isOuter && (isInner || after.isInBrackets(wanted));
    assert(isRight, `a comment changed its owner\n${comment.text}: ${spell(wanted)} to ${spell(found)}`);
  }
}

export const CORRECTIONS: Record<string, EditMaker> = {
  own(situation) {
    const path = pickPath(situation, (_, { length }) => length > 0);
    const place = situation.random.pick(["above", "below"] as const);
    return (
      path && {
        script: `own ${spell(path)} ${place}`,
        call: (document) => document.own(path, place),
        refusals: /has no comment/,
        check({ text, comments }) {
          assert.equal(text, situation.state.text, "the text changed");
          const isOwned = comments.some(({ owner, rule }) => rule === "pinned" && isWithin(owner, path));
          assert(isOwned, "the item got no comment");
        },
      }
    );
  },
  disown(situation) {
    const path = pickPath(situation, (_, { length }) => length > 0);
    return (
      path && {
        script: `disown ${spell(path)}`,
        call: (document) => document.disown(path),
        check({ text, comments, document }) {
          assert.equal(text, situation.state.text, "the text changed");
          const start = document.locate(path)?.from ?? 0;
          const kept = comments.filter(({ from, owner }) => from < start && spell(owner) === spell(path));
          // Under `prefix`, a comment after the comma before it is its own too, and is not above it.
          assert(
            kept.every(({ from }) => /\S[ \t]*$/.test(text.slice(text.lastIndexOf("\n", from) + 1, from))),
            "the item kept a comment",
          );
        },
      }
    );
  },
};
