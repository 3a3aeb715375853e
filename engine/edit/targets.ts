import { diagnosticOf, excerpt } from "../base/errors.js";
import { formatPath, isWildcard, type PathSegment } from "../model/path.js";
import { type Match, resolve } from "../model/resolve.js";
import type { Editor } from "./editor.js";
import { Plan } from "./plan.js";

export type Segments = readonly PathSegment[];

const DOES_NOT_APPLY = /^(not-|out-of-range|cannot-represent)/;

/** Plans an edit for each match of a path. Past a wildcard, a match that the edit does not apply to is passed over. */
export function planFor(editor: Editor, path: Segments, edit: (plan: Plan, match: Match) => void): Plan {
  const plan = new Plan(editor);
  const wildcard = path.findIndex(isWildcard);
  let applied = false;
  let reason = "";
  for (const match of resolve(editor.tables.root, path)) {
    const forget = wildcard >= 0 && path.length - match.rest.length > wildcard && plan.checkpoint();
    try {
      edit(plan, match);
      applied = true;
    } catch (error) {
      const { code, message } = diagnosticOf(error);
      if (!forget || !DOES_NOT_APPLY.test(code)) throw error;
      forget();
      reason ||= ` ${message}`;
    }
  }
  if (!applied) {
    const message = `${excerpt(formatPath(path))} matches nothing that this edit applies to.${reason}`;
    editor.warnings.push({ code: "not-found", message });
  }
  return plan;
}
