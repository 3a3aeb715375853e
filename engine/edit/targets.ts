import { diagnosticOf, excerpt } from "../base/errors.js";
import { formatPath, isWildcard, type PathSegment } from "../model/path.js";
import { type Match, resolve } from "../model/resolve.js";
import type { Editor } from "./editor.js";
import { Plan } from "./plan.js";

export type Segments = readonly PathSegment[];

/** Runs edits that pass over the paths that are missing, with no error or warning, and never create them. */
export function ifPresent(editor: Editor, edit: () => void): void {
  const { skipsMissing } = editor;
  editor.skipsMissing = true;
  try {
    edit();
  } finally {
    editor.skipsMissing = skipsMissing;
  }
}

const DOES_NOT_APPLY = /^(not-|out-of-range|cannot-represent)/;
const IS_MISSING = /^(not-found|out-of-range)/;

/**
 * Plans an edit for each match of a path. Past a wildcard, a match that the edit does not apply to is passed over.
 * With `mayBeMissing`, so is any match that is not there. Within `ifPresent`, such a match is not even tried.
 */
export function planFor(
  editor: Editor,
  path: Segments,
  edit: (plan: Plan, match: Match) => void,
  { mayBeMissing = false } = {},
): Plan {
  const plan = new Plan(editor);
  const wildcard = path.findIndex(isWildcard);
  const nothing = (): string => `${excerpt(formatPath(path))} matches nothing that this edit applies to.`;
  let applied = false;
  let warning: Editor["warnings"][number] | undefined;
  const matches = resolve(editor.tables.root, path).filter(({ rest }) => !(editor.skipsMissing && rest.length));
  if (editor.skipsMissing && !matches.length) return plan;
  for (const match of matches) {
    const forget = wildcard >= 0 && path.length - match.rest.length > wildcard && plan.checkpoint();
    try {
      edit(plan, match);
      applied = true;
    } catch (error) {
      const { code, message } = diagnosticOf(error);
      if (!(forget ? DOES_NOT_APPLY.test(code) : mayBeMissing && IS_MISSING.test(code))) throw error;
      if (forget) forget();
      warning ??= forget ? { code: "not-found", message: `${nothing()} ${message}` } : { code, message };
    }
  }
  if (!applied) editor.warnings.push(warning ?? { code: "not-found", message: nothing() });
  return plan;
}
