import { diagnosticOf, fail } from "../../base/errors.js";
import { settle } from "../../decor/settle.js";
import type { Options } from "../../decor/structure.js";
import { matchTexts } from "../../match/match.js";
import { AuditedText } from "./audited-text.js";
import { CommentAudit } from "./comments.js";
import { auditEncoding } from "./encoding.js";
import { type Finding, finding } from "./findings.js";
import { ItemAudit } from "./items.js";
import { auditLayout } from "./layout.js";

export interface AuditOptions extends Options {
  /** Also reports changes of wrapping, blank lines, spacing and quotes, and a rename as one finding. */
  layout?: boolean | undefined;
}

/**
 * What differs between a text and what some tool made of it, in TOML's terms: first the data and its spelling, then
 * the comments, the layout and the encoding. Throws a `TomlError` if `before` is invalid; an invalid `after` is a finding.
 */
export function audit(before: string, after: string, options?: AuditOptions | null): Finding[] {
  if (typeof before !== "string" || typeof after !== "string") fail("bad-option", "Both texts must be strings.");
  const settings = settle(options);
  const old = new AuditedText(before, settings);
  let now: AuditedText;
  try {
    now = new AuditedText(after, settings);
  } catch (error) {
    const mistake = diagnosticOf(error);
    return [finding("invalid", mistake.message, undefined, undefined, mistake)];
  }
  const items = new ItemAudit(old, now, matchTexts(old.structure, now.structure, { byKeyOnly: !options?.layout }));
  const comments = new CommentAudit(old, now, items);
  const layout = options?.layout ? auditLayout(old, now, items, comments) : [];
  return items.findings.concat(comments.findings, layout, auditEncoding(old, now, items.sure.newOf));
}
