// Random edits that take items out and bring them back: each as a call, as a line of script, and as what it does to plain data.
import assert from "node:assert/strict";
import { Exploration } from "../../explore.js";
import { type RemoveOptions, runScript, type Segment } from "../../index.js";
import * as plain from "../plain.js";
import { type EditMaker, isWithin, pickTargets, spell, words } from "./situation.js";

export const REMOVING: Record<string, EditMaker> = {
  remove(situation) {
    const { random, state } = situation;
    const targets = pickTargets(situation);
    if (!targets) return undefined;
    const { pattern, paths } = targets;
    const empties: RemoveOptions = random.pick([{}, { keepEmpty: true }, { prune: true }]);
    const options = { keepComments: random.oneIn(4), ...empties };
    const vanishes = (path: Segment[]): boolean =>
      options.prune ? path.length > 0 : !options.keepEmpty && state.vanishes(path);
    const data = structuredClone(situation.data);
    const gone = paths.toReversed().map((path) => plain.removeAt(data, path, vanishes));
    // `prune` leaves what holds a commented-out setting, which the model cannot see. The laws try that.
    const mayHoldSetting = (path: Segment[]): boolean =>
      state.comments.some((each) => state.mayBeSetting(each) && (isWithin(each.owner, path) || /\[/.test(each.text)));
    if (options.prune && gone.some((path) => path.length < pattern.length && mayHoldSetting(path))) return undefined;
    return {
      script: `remove ${spell(pattern)}${words(options)}`,
      call: (document) => document.remove(pattern, options),
      model: () => data,
      mustLose: options.keepComments ? [] : gone,
      reorders: options.keepComments,
      only: options.keepComments || options.keepEmpty ? undefined : "removes",
    };
  },
  disable(situation) {
    const { state } = situation;
    const targets = pickTargets(situation);
    if (!targets) return undefined;
    const { pattern, paths } = targets;
    const isWildcard = spell(pattern).endsWith("*");
    const isLiteral = typeof pattern.at(-1) !== "object";
    // A wildcard passes over what shares its line, which the model cannot see.
    if (isWildcard && paths.some((path) => state.isInBrackets(path))) return undefined;
    return {
      script: `disable ${spell(pattern)}`,
      call: (document) => document.disable(pattern),
      model(root) {
        for (const path of paths.toReversed()) plain.removeAt(root, path, state.vanishes);
        return root;
      },
      refusals: state.isInBrackets(paths[0] ?? []) ? /shares its line|comma on another line/ : undefined,
      only: "marks",
      check({ options }) {
        if (!isLiteral) return;
        const undone = runScript(state.text, `disable ${spell(pattern)}\nenable ${spell(pattern)}`, options);
        assert(
          undone.text === state.text,
          `enable does not undo it\n${undone.diagnostics[0]?.message}\n${undone.text}`,
        );
      },
    };
  },
  enable({ random, state }) {
    // The list goes by the text alone, while the document knows what it has disabled itself. `disable` checks that.
    if (state.history.scripts.some((script) => script.startsWith("disable"))) return undefined;
    const item = random.pick(new Exploration(state.text, state.options).disabled());
    if (!item) return undefined;
    const { path, value } = item;
    return {
      script: `enable ${spell(path)}`,
      call: (document) => document.enable(path),
      model(root, result) {
        assert(plain.contains(result, root), "data was lost or changed");
        return result;
      },
      refusals: /would not be valid here.*(already|1\.1|defined|closed)/,
      only: "marks",
      check({ document }) {
        const found = document.get(path);
        assert(found !== undefined, "the path leads nowhere");
        const wanted = value && plain.readPlain(`value = ${value}`).get("value");
        assert(!value || plain.isSame(plain.toPlain(found), wanted), "another value was enabled");
      },
    };
  },
};
