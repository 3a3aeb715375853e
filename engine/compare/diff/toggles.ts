// Finds the items that were commented out, or brought back, and says so with `disable` and `enable`.
import { listIn } from "../../base/lists.js";
import type { Structure } from "../../decor/structure.js";
import { type Disabled, findDisabled, segmentsOf } from "../../edit/disabled/find.js";
import { formatPath, type PathSegment } from "../../model/path.js";
import { descend } from "../../model/resolve.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Draft } from "./draft.js";
import { sharedEnds } from "./hunks.js";
import { withLf } from "./literals.js";
import { linesLeft } from "./unsaid.js";

/** Each try reads the whole text, and parses every commented-out item in it. This is the cost of one, in characters read. */
const DISABLED_COST = 400;

const keysOf = (steps: readonly unknown[]): string => JSON.stringify(steps.filter((step) => typeof step === "string"));

/** An entry's keys from the top, and its text: the same whether it is commented out or not. */
const signOf = (steps: readonly unknown[], entry: Entry): string =>
  keysOf(steps) + (entry.isHeader ? "" : entry.value.text.replace(/\s+/g, ""));

/** The commented-out items of one text that the other does not have. */
function onlyIn(items: readonly Disabled[], others: readonly Disabled[]): Disabled[] {
  const bySign = new Map<string, Disabled[]>();
  for (const item of items) if (item.isValid) listIn(bySign, signOf(item.steps, item.entry)).push(item);
  const pairsOf = ({ pairs }: Disabled): string => pairs.map(({ entry }) => entry.text).join("\n");
  for (const other of others) {
    const same = bySign.get(signOf(other.steps, other.entry)) ?? [];
    const index = other.pairs.length ? same.findIndex((item) => pairsOf(item) === pairsOf(other)) : 0;
    same.splice(Math.max(0, index), 1);
  }
  const left = new Set([...bySign.values()].flat());
  return items.filter((item) => left.has(item));
}

/** The live entries that overlap a range, at any depth, by their sign. */
function entriesIn({ source, tables }: Structure, from: number, to: number): Map<string, Entry[]> {
  const bySign = new Map<string, Entry[]>();
  const visit = (first: Entry | undefined): void => {
    for (let entry = first; entry && entry.from <= to; entry = entry.next) {
      if (entry.to < from) continue;
      listIn(bySign, signOf(tables.pathOf(entry), entry)).push(entry);
      if (entry.value.isList && entry.text.includes("\n")) visit(entry.value.entries[0]);
    }
  };
  visit(source.statements.at(from) ?? source.statements.first);
  return bySign;
}

/** The paths by which `enable` may know a commented-out item. Its index may be that of a neighbour too. */
function pathsTo(draft: Draft, item: Disabled): string[] {
  const segments = segmentsOf(item.steps);
  const [pair] = item.pairs;
  const value = item.kind === "element" ? item.entry : item.entry.isArrayHeader ? pair?.entry : undefined;
  const equals = value && withLf(value.value.text);
  const paths = [draft.name(segments)];
  if (!equals || equals.includes("\n")) return paths;
  const selector: PathSegment = { where: pair?.keys ?? [], equals };
  return [draft.name(segments.slice(0, -1)) + formatPath([selector]), ...paths];
}

/** Keeps a command only if it leaves fewer lines to mend. That settles which of several like items was meant. */
class Toggler {
  private left: number | undefined;

  constructor(
    private readonly draft: Draft,
    /** Of one try. */
    private readonly cost: number,
  ) {}

  /** `slack` is how many more lines may differ afterwards. */
  run(commands: readonly string[], slack = -1): boolean {
    const { draft } = this;
    this.left ??= linesLeft(draft);
    const most = this.left + slack;
    let left = most;
    const isCloser = (): boolean => {
      left = linesLeft(draft);
      return left <= most && !draft.editor.warnings.length;
    };
    const isDone = commands.some((command) => draft.affords(this.cost) && draft.run(command, isCloser));
    if (isDone) this.left = left;
    return isDone;
  }
}

function disableAll(draft: Draft, toggler: Toggler, items: readonly Disabled[], from: number, tail: number): void {
  const { editor } = draft;
  const find = () => entriesIn(editor, from, editor.source.text.length - tail);
  const paths = () => new Map([...find()].map(([sign, all]) => [sign, all.map((each) => editor.tables.pathOf(each))]));
  let live = paths();
  for (const item of items) {
    const index = segmentsOf(item.steps).findLast((segment) => typeof segment === "number") ?? 0;
    const away = (path: readonly unknown[]): number =>
      Math.abs(((path.findLast((segment) => typeof segment === "number") as number) ?? 0) - index);
    const likely = (live.get(signOf(item.steps, item.entry)) ?? []).toSorted((a, b) => away(a) - away(b)).slice(0, 2);
    if (toggler.run(likely.map((path) => `disable ${draft.name(path)}`))) live = paths();
  }
}

export function fitToggles(draft: Draft): void {
  const { editor, target } = draft;
  const [text, wanted] = [draft.text, target.source.text.toString()];
  const { head, tail } = sharedEnds(text, wanted);
  if (![text, wanted].some((each) => each.slice(head, each.length - tail).includes("#"))) return;
  const [before, after] = [findDisabled(editor), findDisabled(target)];
  const enabled = onlyIn(before, after);
  // Where two values of a key trade the mark, `enable` could not tell which is meant.
  const returning = new Set(
    enabled.flatMap(({ kind, steps }) => (kind === "pair" ? formatPath(segmentsOf(steps)) : [])),
  );
  const isTraded = ({ steps }: Disabled): boolean =>
    returning.has(formatPath(segmentsOf(steps))) && !!descend(target.tables.root, segmentsOf(steps));
  const disabled = onlyIn(after, before).filter((item) => !isTraded(item));
  const toggler = new Toggler(draft, text.length + DISABLED_COST * Math.max(before.length, after.length));
  if (disabled.length) disableAll(draft, toggler, disabled, head, tail);
  if (!enabled.length) return;
  const live = entriesIn(target, head, wanted.length - tail);
  const done = new Set<Disabled | undefined>();
  for (const item of enabled) {
    const path = segmentsOf(item.steps);
    const isSame = live.has(signOf(item.steps, item.entry));
    // A key that comes back with another value was still brought back.
    const isChanged = !isSame && item.kind === "pair" && !!descend(target.tables.root, path)?.entry;
    if (done.has(item.header) || !(isSame || isChanged) || (item.kind === "pair" && draft.at(path))) continue;
    const commands = pathsTo(draft, item).map((name) => `enable ${name}`);
    if (toggler.run(commands, isChanged || item.kind === "header" ? 0 : -1)) done.add(item);
  }
}
