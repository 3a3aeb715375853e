// Which item is which after a script, from the log of its edits. Nothing is guessed.
import { listIn } from "../base/lists.js";
import type { Item } from "../model/items.js";
import type { Segment } from "../values/types.js";
import type { Assembly, EditEvent, EditLog } from "./edit-log.js";
import { Matching } from "./matching.js";
import { childAt, childrenOf } from "./tree.js";

/** An item of the text as the edits so far have left it. It exists only where an edit has been, or on the way there. */
class Traced {
  /** A table's children that an edit has named. */
  readonly keys = new Map<string, Traced>();
  /** All of an array's elements, once an edit has named one. Those past the end were appended. */
  elements: Traced[] | undefined;
  /** The elements that are commented out, by their values. */
  readonly disabled = new Map<string, Traced[]>();

  constructor(
    /** What it was in the source. */
    readonly old: Item | undefined,
    /** Whether the children that are not listed are new, rather than those of `old`. */
    readonly isComplete = false,
  ) {}

  /** Its elements, at least so many of them. */
  elementsUpTo(length: number): Traced[] {
    const olds = this.old?.type === "array" && !this.isComplete ? childrenOf(this.old) : [];
    this.elements ??= olds.map((old) => new Traced(old));
    while (this.elements.length < length) this.elements.push(new Traced(undefined));
    return this.elements;
  }

  child(key: Segment): Traced {
    if (typeof key === "number") return this.elementsUpTo(key + 1)[key] as Traced;
    const child = this.keys.get(key) ?? new Traced(this.old && !this.isComplete ? childAt(this.old, key) : undefined);
    this.keys.set(key, child);
    return child;
  }

  put(key: Segment, child: Traced): void {
    if (typeof key === "number") this.elementsUpTo(key)[key] = child;
    else this.keys.set(key, child);
  }

  at(path: readonly Segment[]): Traced {
    return path.reduce<Traced>((traced, key) => traced.child(key), this);
  }
}

/** The events of one batch happen at once: all of their paths are looked up before anything changes. */
class Batch {
  private readonly removals: (() => void)[] = [];
  private readonly additions: (() => void)[] = [];
  /** By array: the indices that go, and the elements that come before each index. */
  private readonly splices = new Map<Traced, { gone: Set<number>; coming: Map<number, Traced[]> }>();

  /** `top` holds the document under the key "", so that the document can be replaced like any other item. */
  constructor(private readonly top: Traced) {}

  private at(path: readonly Segment[]): Traced {
    return this.top.child("").at(path);
  }

  private spliceOf(array: Traced) {
    const splice = this.splices.get(array) ?? { gone: new Set<number>(), coming: new Map<number, Traced[]>() };
    this.splices.set(array, splice);
    return splice;
  }

  private takeOut(path: readonly Segment[]): Traced {
    const [parent, key] = [this.at(path.slice(0, -1)), path.at(-1) as Segment];
    if (typeof key === "number") this.spliceOf(parent).gone.add(key);
    else this.removals.push(() => parent.put(key, new Traced(undefined)));
    return parent.child(key);
  }

  private assemble({ from, children }: Assembly): Traced {
    const origin = from ? this.at(from) : new Traced(undefined);
    if (!children) return origin;
    const traced = new Traced(origin.old, true);
    for (const [identity, elements] of origin.disabled) traced.disabled.set(identity, elements);
    for (const [key, child] of children) traced.put(key, this.assemble(child));
    return traced;
  }

  read(event: EditEvent): void {
    if (event.kind === "removed") this.takeOut(event.path);
    else if (event.kind === "disabled")
      listIn(this.at(event.path.slice(0, -1)).disabled, event.identity).push(this.takeOut(event.path));
    else if (event.kind === "moved") {
      const [item, table, { keys }] = [this.takeOut(event.path), this.at(event.table), event];
      this.additions.push(() => table.at(keys.slice(0, -1)).put(keys.at(-1) as Segment, item));
    } else if (event.kind === "inserted") {
      const array = this.at(event.array);
      const known = event.from ? this.takeOut(event.from) : array.disabled.get(event.identity ?? "")?.shift();
      array.elementsUpTo(event.index);
      listIn(this.spliceOf(array).coming, event.index).push(known ?? new Traced(undefined));
    } else {
      const parent = event.path.length ? this.at(event.path.slice(0, -1)) : this.top;
      const item = this.assemble(event.assembly);
      this.additions.push(() => parent.put(event.path.at(-1) ?? "", item));
    }
  }

  apply(): void {
    for (const change of [...this.removals, ...this.additions]) change();
    for (const [array, { gone, coming }] of this.splices) {
      const elements = array.elementsUpTo(0);
      const spliced: Traced[] = [];
      for (let index = 0; index <= elements.length; index++) {
        for (const element of coming.get(index) ?? []) spliced.push(element);
        if (index < elements.length && !gone.has(index)) spliced.push(elements[index] as Traced);
      }
      array.elements = spliced;
    }
  }
}

/** Matches the root of a source with the root of the text that the logged edits made of it. */
export function followEdits(source: Item, result: Item, log: EditLog): Matching {
  const top = new Traced(undefined);
  top.put("", new Traced(source));
  log.endBatch();
  for (const events of log.batches) {
    const batch = new Batch(top);
    for (const event of events) batch.read(event);
    batch.apply();
  }
  const matching = new Matching(source, result);
  const record = (traced: Traced, item: Item): void => {
    const { keys, elements, isComplete } = traced;
    const isListed = isComplete || (elements && item.type === "array");
    for (const child of isListed ? childrenOf(item) : [...keys.keys()].flatMap((key) => childAt(item, key) ?? [])) {
      const each = typeof child.key === "number" ? elements?.[child.key] : keys.get(child.key);
      matching.pair(each?.old, child);
      if (each) record(each, child);
    }
  };
  record(top.child(""), result);
  return matching;
}
