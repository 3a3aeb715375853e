import { diagnosticOf, fail } from "../../base/errors.js";
import { settle } from "../../decor/settle.js";
import type { Options } from "../../decor/structure.js";
import { auditComments } from "./comments.js";
import { auditEncoding } from "./encoding.js";
import { type Finding, finding } from "./findings.js";
import { ItemAudit } from "./items.js";
import { Side } from "./side.js";

/**
 * What differs between a text and what some tool made of it, in TOML's terms: first the data and its spelling,
 * then the comments, then the encoding. Throws a `TomlError` if `before` is invalid; an invalid `after` is a finding.
 */
export function audit(before: string, after: string, options?: Options): Finding[] {
  if (typeof before !== "string" || typeof after !== "string") fail("bad-option", "Both texts must be strings.");
  const settings = settle(options);
  const old = new Side(before, settings);
  let heir: Side;
  try {
    heir = new Side(after, settings);
  } catch (error) {
    const mistake = diagnosticOf(error);
    return [finding("invalid", mistake.message, undefined, undefined, mistake)];
  }
  const { findings, pairing } = new ItemAudit(old, heir);
  return findings.concat(auditComments(old, heir, pairing), auditEncoding(old, heir, pairing.heirs));
}
