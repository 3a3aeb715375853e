// Random edits of blank lines, notes, spacing and the words of strings.
import assert from "node:assert/strict";
import { LAYOUT_STYLES } from "../../edit/operations/layout-styles.js";
import { formatValue } from "../../script/format-value.js";
import { at, setAt } from "../plain.js";
import { type EditMaker, pickPath, pickTargets, spell } from "./situation.js";
import type { State } from "./state.js";

const SIDES = ["above", "below"] as const;
const SHARES_LINE = /shares its line|does not start its line|no line of its own/;

/** The promises say that these stay as they are. Cases cover them, and the tests of `diff`. */
const isAboutFile = (style: string): boolean => /lf$|bom$|newline$/.test(style);

const withoutSpaces = ({ text }: State): string => text.replace(/\s/g, "");

export const LAYOUT: Record<string, EditMaker> = {
  blank(situation) {
    const { random, state } = situation;
    const pattern = pickTargets(situation)?.pattern ?? [];
    const [side, count] = [random.pick(SIDES), random.below(3)];
    return {
      script: `blank ${spell(pattern)} ${side} ${count}`,
      call: (document) => document.blank(pattern, side, count),
      refusals: SHARES_LINE,
      check: (after) => assert.equal(withoutSpaces(after), withoutSpaces(state), "more than blank lines changed"),
    };
  },
  note(situation) {
    const { random, state } = situation;
    const path = pickPath(situation, () => true) ?? [];
    const side = random.pick(SIDES);
    const line = "# a note";
    const notesIn = (each: State): number => each.text.split(line).length;
    const text = random.pick([line, `\n${line}\n\n`]);
    return {
      script: `note ${spell(path)} ${side} = ${formatValue(text)}`,
      call: (document) => document.note(path, side, text),
      refusals: SHARES_LINE,
      only: "adds",
      check: (after) => assert.equal(notesIn(after), notesIn(state) + 1, "the note is not there once"),
    };
  },
  space(situation) {
    const { random, state } = situation;
    const pattern = pickTargets(situation)?.pattern ?? [];
    const [indent, equals] = [random.below(5), random.below(3)];
    return {
      script: `space ${spell(pattern)} indent ${indent} after-equals ${equals} before-comment 2`,
      call: (document) => document.space(pattern, { indent, afterEquals: equals, beforeComment: 2 }),
      refusals: SHARES_LINE,
      check: (after) => assert.equal(withoutSpaces(after), withoutSpaces(state), "more than spaces changed"),
    };
  },
  layoutStyle(situation) {
    const path = pickPath(situation, (_, { length }) => length > 0);
    const name = situation.random.pick(LAYOUT_STYLES.filter((each) => !isAboutFile(each)));
    return (
      path && {
        script: `style ${spell(path)} ${name}`,
        call: (document) => document.style(path, name),
        refusals: /no key|other quotes|no last comma|needs TOML 1.1|not a table|no section|without a header/,
      }
    );
  },
  moveAlone(situation) {
    const [path, other] = [0, 1].map(() => pickPath(situation, (_, { length }) => length > 0));
    const side = situation.random.pick(["before", "after"] as const);
    return (
      path &&
      other && {
        script: `move ${spell(path)} ${side} ${spell(other)} alone`,
        call: (document) =>
          document.move(path, side === "before" ? { before: other, alone: true } : { after: other, alone: true }),
        refusals: /no header or pair|cannot go there|changing the data|some parsers refuse/,
        reorders: true,
      }
    );
  },
  substitute(situation) {
    const path = pickPath(situation, (value) => typeof value === "string" && value !== "");
    if (!path) return undefined;
    const value = at(situation.data, path) as string;
    const [old, words] = [situation.random.pick([...value]), situation.random.pick(["", "x", "'", '"', "\\", "\n"])];
    return {
      script: `substitute ${spell(path)} ${formatValue(old)} with ${formatValue(words)}`,
      call: (document) => document.substitute(path, old, words),
      model: (root) => setAt(root, path, value.split(old).join(words)),
    };
  },
};
