// Tells what the comment lines directly above an item are about: that item, or something else.
import { unicodePattern } from "../base/unicode.js";
import type { Gap } from "../syntax/gap.js";
import type { Entry } from "../syntax/nodes.js";
import type { Source } from "../syntax/source.js";
import type { CommentedOut } from "./commented-out.js";
import {
  followerOf,
  fullNameOf,
  hasOthersUnderBanner,
  hasOtherTitle,
  mayOpenGroup,
  opensPlainArray,
  plainFollowerOf,
  startSeries,
  wordFor,
} from "./neighbours.js";
import { containerOf, PIN, type Rule, type Verdict } from "./policy.js";
import {
  LICENCE,
  mentions,
  OF_ONE,
  OF_SEVERAL,
  OF_SEVERAL_TABLES,
  OF_THE_FILE,
  piecesOf,
  proseOf,
  RULED,
  readsAsTitle,
  startsWithName,
  startsWithTitle,
} from "./wording.js";

/** The looks of a title: "Network", or "test helpers". */
const CAPITAL_OR_PLURAL = String.raw`^\p{Lu}| \S*[^s]s[.:]?$`;
/** "threshold" in a sentence points to `noise-threshold`. "max" or "use" would point to too many keys. */
const SHORTEST_PIECE = 4;
/** A comment can be megabytes long. Its subject shows in this much of it. */
const LONGEST_PROSE = 4000;

const names = (prose: string, item: Entry): boolean => mentions(prose, wordFor(item));

/** Whether prose over two entries points to the first alone. */
function singlesOut(prose: string, first: Entry, second: Entry): boolean {
  const shared = piecesOf(fullNameOf(second));
  const isOwn = (piece: string): boolean => !shared.includes(piece);
  if (readsAsTitle(prose)) return names(prose, first) && piecesOf(wordFor(first)).some(isOwn);
  if (startsWithName(prose, wordFor(first))) return true;
  if (names(prose, first)) return wordFor(first) === wordFor(second) || !names(prose, second);
  if (OF_SEVERAL.test(prose)) return false;
  if (OF_ONE.test(prose)) return true;
  // A piece of its name is weaker evidence, which counts only in sentences, and not in links.
  if (readsAsTitle(prose.split("\n", 1)[0] as string)) return false;
  const said = piecesOf(prose.replace(/:\/\/\S+/g, ""));
  return piecesOf(fullNameOf(first)).some(
    (piece) => piece.length >= SHORTEST_PIECE && isOwn(piece) && said.includes(piece),
  );
}

/** A few words may as well describe one entry, so a title needs another like it, or the looks of one and three entries. */
function isTitle(source: Source, prose: string, first: Entry, second: Entry): boolean {
  if (!readsAsTitle(prose)) return false;
  return (
    (unicodePattern(CAPITAL_OR_PLURAL).test(prose) && !!plainFollowerOf(source, second)) || hasOtherTitle(source, first)
  );
}

/** A sort may bring an entry with a comment of its own to the top of a group. The title still has the others to go by. */
const isTitleOverExplained = (source: Source, prose: string, first: Entry): boolean =>
  readsAsTitle(prose) && mayOpenGroup(source, first) && hasOtherTitle(source, first);

function ruleForProse(source: Source, gap: Gap, first: Entry, prose: string): Rule {
  const { before, lines } = gap;
  if (prose.startsWith("@")) return "above";
  if (first.isHeader) {
    const isOfArray = OF_SEVERAL.test(prose) && opensPlainArray(source, first);
    return isOfArray || (OF_SEVERAL_TABLES.test(prose) && hasOthersUnderBanner(source, first)) ? "several" : "above";
  }
  const second = plainFollowerOf(source, first);
  if (second && singlesOut(prose, first, second)) return "above";
  // Over an array or a table, "these" means what is in it.
  const speaksOfSeveral = OF_SEVERAL.test(prose) && !first.value.isList;
  if (!second) {
    if (names(prose, first) || !followerOf(source, first)) return "above";
    return speaksOfSeveral ? "several" : isTitleOverExplained(source, prose, first) ? "title" : "above";
  }
  if (!before || before.isHeader || lines.some((line) => line.isBlank)) return "heading";
  if (OF_SEVERAL.test(prose) || names(prose, second)) return "several";
  if (isTitle(source, prose, first, second)) return "title";
  return startSeries(before, first, second) ? "series" : "above";
}

/** Whether a line is a title with more marks than the line under it: `## Network` over `# The port.` */
const outranks = (line = "", next = ""): boolean =>
  line.startsWith("##") && next.startsWith("# ") && readsAsTitle(proseOf([line]));

/** Whether something commented out is another value for an item, or another text for its table. */
function isVersionOf(item: Entry, { kind, entry, header }: CommentedOut): boolean {
  if (kind === "element") return !!wordFor(item) && wordFor(entry) === wordFor(item);
  const subject = header?.entry ?? entry;
  return subject.isHeader === item.isHeader && !item.isArrayHeader && fullNameOf(subject) === fullNameOf(item);
}

/**
 * Judges the run that ends directly above an item. Each step takes lines from its top, and leaves the rest.
 *
 *     # port = 80          commented-out: the table's
 *     # Seconds to wait.   above: the entry's
 *     wait = 3
 */
export class TouchingRun {
  /** One for each line that is taken. */
  private readonly verdicts: Verdict[] = [];
  /** The lines that are not. */
  private rest: string[];
  private readonly item: Entry;

  constructor(
    private readonly source: Source,
    private readonly gap: Gap,
    /** The index of its first line in the gap. */
    private readonly start: number,
  ) {
    this.item = gap.after as Entry;
    this.rest = gap.lines.slice(start, -1).map((line) => line.comment?.text ?? "");
  }

  judge(commentedOut: readonly CommentedOut[]): Verdict[] {
    const pin = this.rest.indexOf(PIN);
    const pinned = pin < 0 ? [] : this.rest.splice(pin);
    this.takeContinued();
    this.takeCommentedOut(commentedOut);
    this.takePreamble();
    this.takeBanner();
    this.takeTitle();
    const hasOwnVersion = commentedOut.some(({ start }) => start >= this.at && start < this.at + this.rest.length);
    if (this.rest.length) {
      const rule = hasOwnVersion ? "above" : ruleForProse(this.source, this.gap, this.item, this.prose);
      this.take(this.rest.length, rule, rule === "above" ? this.item : this.wider);
    }
    return this.verdicts.concat(pinned.map(() => ({ owner: this.item, rule: "pinned" })));
  }

  /** The index in the gap of the first line that is not taken. */
  private get at(): number {
    return this.start + this.verdicts.length;
  }

  private get prose(): string {
    return proseOf(this.rest).slice(0, LONGEST_PROSE);
  }

  /** The owner of what is about more than the item: the document above a header, else the table or array. */
  private get wider(): Entry | undefined {
    return this.item.isHeader ? undefined : containerOf(this.gap);
  }

  /** Takes some lines, with the bare `#` lines that set them off from the rest. */
  private take(count: number, rule: Rule, owner: Entry | undefined): void {
    if (count <= 0) return;
    let end = count;
    while (this.rest[end]?.trim() === "#") end++;
    for (const _ of this.rest.splice(0, end)) this.verdicts.push({ owner, rule });
  }

  private takeContinued(): void {
    const { gap, item } = this;
    if (this.start !== 1 || gap.isFileStart || !(item.isHeader || gap.firstLine.comment)) return;
    const indents = gap.lines.slice(1).map(({ from, comment }) => (comment?.from ?? from) - from);
    const count = indents.findIndex((indent) => indent <= gap.lead.length + 1);
    this.take(count, "continued", containerOf(gap));
  }

  private takeCommentedOut(commentedOut: readonly CommentedOut[]): void {
    const { at, item, rest } = this;
    const last = commentedOut.findLast((each) => each.end <= at + rest.length && !isVersionOf(item, each));
    if (!last) return;
    this.take(
      last.end - at,
      "commented-out",
      last.kind === "header" || last.header ? this.wider : containerOf(this.gap),
    );
  }

  private takePreamble(): void {
    if (!this.gap.isFileStart) return;
    const { prose, item } = this;
    if (LICENCE.test(prose) || (OF_THE_FILE.test(prose) && !names(prose, item) && !OF_ONE.test(prose))) {
      this.take(this.rest.length, "preamble", undefined);
    }
  }

  /** Takes a title from over the entry's own comment. */
  private takeTitle(): void {
    const { item, rest, source } = this;
    const isTitled =
      !item.isHeader &&
      startsWithTitle(rest, wordFor(item)) &&
      isTitleOverExplained(source, proseOf(rest.slice(0, 1)), item);
    if (isTitled) this.take(1, "title", this.wider);
  }

  private takeBanner(): void {
    const { item, rest, source } = this;
    const isTitled = outranks(rest[0], rest[1]) && hasOthersUnderBanner(source, item);
    const last = rest.findLastIndex((text, i) => RULED.test(text) || (!i && isTitled));
    if (last < 0) return;
    // A bare rule that nothing closes opens a banner, which is then the whole run.
    const count = !last && !/\w/.test(rest[0] as string) ? rest.length : last + 1;
    const isNamed = names(proseOf(rest.slice(0, count)), item);
    const isShared = hasOthersUnderBanner(source, item);
    if (item.isHeader ? isShared && !isNamed : isShared || !isNamed) this.take(count, "banner", this.wider);
  }
}
