// Spacing, blank lines and quotes that changed where the data did not ask for it.
import type { Range } from "../../base/changes.js";
import { lineEnd, lineStart, skipSpacesBack } from "../../base/characters.js";
import { excerpt } from "../../base/errors.js";
import { widthOf } from "../../edit/habits/alignment.js";
import { type Item, ownEntry, Scalar } from "../../model/items.js";
import type { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import { spellString, stringStyle } from "../../values/strings.js";
import { type AuditedText, type CommentLine, entryOf } from "./audited-text.js";
import { auditBlankLines } from "./blank-lines.js";
import { auditBrackets } from "./brackets.js";
import type { CommentAudit } from "./comments.js";
import { describeItem, type Finding, finding } from "./findings.js";
import { type ItemAudit, isInAny, spellingOf } from "./items.js";
import { Survivors } from "./survivors.js";

const leadRange = (gap: Gap): Range => ({ from: gap.to - gap.lead.length, to: gap.to });

/** The spaces within an entry, up to its value: around the dots, the `=` and the brackets of a header. */
function spacingOf(entry: Entry): string {
  let [spacing, at] = ["", entry.from];
  for (const key of entry.keys) {
    spacing += `${entry.slice(at, key.from)}k`;
    at = key.to;
  }
  return entry.keys.length ? spacing + entry.slice(at, entry.isHeader ? entry.to : entry.value.from) : "";
}

const upToValue = (entry: Entry): Range => ({ from: entry.from, to: entry.isHeader ? entry.to : entry.value.from });
const keysOf = ({ keys }: Entry): string => keys.map(({ text }) => text).join(".");

function respacing({ before, after }: Survivors, old: Item, now: Item): Finding | undefined {
  const [entry, newEntry] = [entryOf(old), entryOf(now)];
  const report = (what: string, from: Range, to: Range): Finding =>
    finding("respaced", `${describeItem(old)} ${what}.`, old, from, to);
  const [gap, newGap] = [before.structure.source.gapBefore(entry), after.structure.source.gapBefore(newEntry)];
  // Where commas come first, an element gains or loses one as it stops or starts being the first.
  const areComparable = gap.opensLine && newGap.opensLine && gap.lead.includes(",") === newGap.lead.includes(",");
  if (areComparable && gap.lead !== newGap.lead)
    return report("is indented differently", leadRange(gap), leadRange(newGap));
  if (keysOf(entry) !== keysOf(newEntry)) return undefined;
  // Numbers may be aligned on their last digit.
  const mayShift = entry.value.text !== newEntry.value.text && entry.to - entry.from === newEntry.to - newEntry.from;
  if (!mayShift && spacingOf(entry) !== spacingOf(newEntry))
    return report("is spaced differently", upToValue(entry), upToValue(newEntry));
  if (entry.list || entry.text !== newEntry.text) return undefined;
  const [end, newEnd] = [lineEnd(before.text, entry.to), lineEnd(after.text, newEntry.to)];
  const [rest, newRest] = [before.text.slice(entry.to, end), after.text.slice(newEntry.to, newEnd)];
  if (rest === newRest || (rest + newRest).includes("#")) return undefined;
  return report(
    "has other spaces at the end of its line",
    { from: entry.to, to: end },
    { from: newEntry.to, to: newEnd },
  );
}

/** What stands before a comment on its line. */
function leadOf({ text }: AuditedText, { from }: CommentLine) {
  const start = Math.max(lineStart(text, from), text[0] === "\uFEFF" ? 1 : 0);
  const padding = { from: Math.max(start, skipSpacesBack(text, from)), to: from };
  return {
    padding,
    spaces: text.slice(padding.from, from),
    code: text.slice(start, padding.from),
    column: widthOf(text.slice(start, from)),
  };
}

/** A comment may keep its column or its distance. After a longer value, it may also be as near its column as it can. */
function shiftOf({ before, after }: Survivors, old: CommentLine, now: CommentLine): Finding | undefined {
  const [was, is] = [leadOf(before, old), leadOf(after, now)];
  if (was.spaces === is.spaces || old.sharesLine !== now.sharesLine) return undefined;
  if (
    was.code !== is.code &&
    (was.column === is.column || (is.spaces.length <= SHORTEST_PADDING && is.column > was.column))
  )
    return undefined;
  const message = `The comment ${excerpt(old.text)} went from column ${was.column + 1} to ${is.column + 1}.`;
  return finding("respaced", message, old.owner, was.padding, is.padding);
}

/** One space before `#`, or two as in Python. */
const SHORTEST_PADDING = 2;

/** A new string takes other quotes with good reason if the old ones would need an escape for it, or another line. */
function requoting(old: Item, now: Item): Finding | undefined {
  if (old.type !== "string" || now.type !== "string") return undefined;
  const [style, value] = [stringStyle(spellingOf(old)), (now as Scalar).value as string];
  const fits = spellString(value, style, false)?.includes(value) && !(style === "basic" && /["\\]/.test(value));
  if (style === stringStyle(spellingOf(now)) || !fits) return undefined;
  const message = `${describeItem(old)} took other quotes as it changed to ${excerpt(spellingOf(now))}.`;
  return finding("requoted", message, old, old.entry?.value, now.entry?.value);
}

export function auditLayout(
  before: AuditedText,
  after: AuditedText,
  items: ItemAudit,
  comments: CommentAudit,
): Finding[] {
  const survivors = new Survivors(before, after, items, comments);
  const findings: (Finding | undefined)[] = items.changedValues.map(([old, now]) => requoting(old, now));
  /** What has a finding that explains the layout of all within its brackets too. */
  const explained = new Set<Item>();
  for (const [old, now] of survivors.pairs) {
    if (isInAny(explained, old.parent)) continue;
    const own = survivors.keepsPlace(old) ? respacing(survivors, old, now) : undefined;
    const within =
      old.entry && !(old instanceof Scalar) && !own && !items.rewritten.has(old)
        ? auditBrackets(survivors, old, now)
        : [];
    if (old.entry && (own || within.some(({ kind }) => kind === "rewrapped"))) explained.add(old);
    findings.push(own);
    for (const each of within) findings.push(each);
  }
  for (const [old, now] of comments.inPlace) {
    const { owner, stance } = old;
    const isExplained = isInAny(explained, stance === "within" ? owner : owner.parent);
    const isKept = !owner.parent || (ownEntry(owner) && survivors.keepsPlace(owner) && !survivors.isRenamed(owner));
    if (isKept && !isExplained) findings.push(shiftOf(survivors, old, now));
  }
  const all = [...findings.filter((each) => each !== undefined), ...auditBlankLines(survivors, explained)];
  return all.sort((a, b) => (a.before?.from ?? 0) - (b.before?.from ?? 0));
}
