// `audit` knows two texts and no script. A sort that was asked for reorders keys, and that is no fault.
import { type Finding, type FindingKind, formatPath } from "../../../../engine/index";
import type { Request } from "../../../repro/export/calls";
import { findingsIn, isAboutData } from "../../../repro/judge/faults";
import type { Settings } from "../../../shared/settings";
import type { Script } from "./requests";

const RELOCATES: FindingKind[] = ["comment-moved", "comment-reassigned"];
/** An array or inline table that is laid out differently, with no change to its data, counts as respelled. */
const LAYS_OUT: FindingKind[] = ["respelled", "rewrapped", "misshapen", "blank-lines", "respaced"];
const RESHAPES: FindingKind[] = ["reordered", ...RELOCATES, ...LAYS_OUT];
const REWORDS: FindingKind[] = ["comment-added", "comment-lost", "comment-removed"];
/** Comment lines that come or go take blank lines with them, and can open an array up. */
const COMMENTS: FindingKind[] = [...REWORDS, ...RELOCATES, ...LAYS_OUT];

/** What a command, or a word after it, may do beside changing the data. */
const ALLOWED: Record<string, FindingKind[]> = {
  set: ["respelled", "requoted", "comment-removed", "comment-added"],
  substitute: ["respelled", "requoted"],
  append: ["comment-added"],
  insert: ["comment-added"],
  remove: ["comment-removed"],
  move: RESHAPES,
  sort: RESHAPES,
  convert: RESHAPES,
  style: [...RESHAPES, "line-endings", "byte-order-mark", "comment-removed"],
  format: LAYS_OUT,
  space: LAYS_OUT,
  // A blank line at the end of a file needs a final newline.
  blank: [...RELOCATES, ...LAYS_OUT, "line-endings"],
  note: [...COMMENTS, "line-endings"],
  comment: COMMENTS,
  directive: COMMENTS,
  merge: ["respelled", "requoted", ...REWORDS],
  disable: COMMENTS,
  enable: COMMENTS,
  as: RESHAPES,
  verbatim: [...REWORDS, ...LAYS_OUT],
  "keep-comments": [...RELOCATES, ...LAYS_OUT],
};

/** A table or array that is set over another keeps what is alike, wherever that then stands. */
const ALLOWED_TO_A_DIFFERENCE: FindingKind[] = [...RESHAPES, ...REWORDS, "requoted"];

function allowedTo({ command, manner, calls, isDerived }: Request): FindingKind[] {
  const setsMany = isDerived || calls?.some((call) => "value" in call && !("value" in call.value));
  if (command === "set" && setsMany) return ALLOWED_TO_A_DIFFERENCE;
  return [command, ...manner.split(" ")].flatMap((word) => (Object.hasOwn(ALLOWED, word) && ALLOWED[word]) || []);
}

/** The same for two results that did the same thing to the same part of the source. */
export function effectOf({ kind, path, before, after }: Finding, result: string): string {
  if (kind === "comment-added") return `added ${result.slice(after?.from, after?.to).trimEnd()}`;
  if (kind === "comment-lost" || kind === "comment-removed") return `gone ${before?.from}`;
  if (RELOCATES.includes(kind)) return `moved ${before?.from}`;
  // Which keys count as out of order depends on all the others.
  return `${kind} ${formatPath(kind === "reordered" ? path.slice(0, -1) : path)}`;
}

/**
 * The effects that a script asks for: those of our engine's result. A kind of finding that some command caused without
 * leave is not among them, so our own result is not right by definition.
 */
export function askedEffects({ requests, texts }: Script, options: Settings): Set<string> {
  const [source, result] = [texts[0] as string, texts.at(-1) as string];
  const between = (from: string, to: string) => findingsIn(from, to, options).filter((it) => !isAboutData(it));
  const findings = between(source, result);
  const unasked = new Set<FindingKind>();
  for (const [index, request] of findings.length ? requests.entries() : []) {
    const allowed = allowedTo(request);
    const caused = requests.length > 1 ? between(texts[index] as string, texts[index + 1] as string) : findings;
    for (const { kind } of caused) if (!allowed.includes(kind)) unasked.add(kind);
  }
  return new Set(findings.filter(({ kind }) => !unasked.has(kind)).map((finding) => effectOf(finding, result)));
}
