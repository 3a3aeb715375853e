// How far in does a new or moved section stand?
import type { Entry } from "../../syntax/nodes.js";
import type { Source } from "../../syntax/source.js";
import { indentAt } from "../survey/lines.js";
import { nextHeader, outwardFrom, previousHeader } from "../survey/neighbours.js";
import { firstPairUnder } from "../survey/pairs.js";

export interface Indentation {
  header: string;
  pairs: string;
}

/** A header that is in the text, or is about to be. */
interface Header {
  keys: readonly string[];
  indent: string;
  entry?: Entry;
}

const contains = (outer: Header, keys: readonly string[]): boolean =>
  outer.keys.length < keys.length && outer.keys.every((key, i) => key === keys[i]);

/** The innermost header that contains a path. It may be several levels up, as `[a]` is for `[a.b.c]`. */
function parentAmong(headers: readonly Header[], keys: readonly string[]): Header | undefined {
  let parent: Header | undefined;
  for (const header of headers) {
    if (header.keys.length > (parent?.keys.length ?? 0) && contains(header, keys)) parent = header;
  }
  return parent;
}

/** The indentation of a header within `parent`: its siblings', or else as far in as others stand from their parents. */
function indentWithin(parent: Header, depth: number, headers: readonly Header[]): string | undefined {
  const nested = headers.map((header) => ({ ...header, parent: parentAmong(headers, header.keys) }));
  const siblings = nested.filter(
    (each) => contains(parent, each.keys) && each.parent?.keys.length === parent.keys.length,
  );
  const skipsLevel = depth > parent.keys.length + 1;
  const sibling = siblings.find(({ keys }) => keys.length === depth) ?? (skipsLevel ? siblings[0] : undefined);
  if (sibling) return sibling.indent;
  const model = nested.find(({ keys }) => keys.length === depth) ?? nested.find((each) => each.parent);
  return model?.parent ? parent.indent + model.indent.slice(model.parent.indent.length) : model?.indent;
}

/** A model that is deeper than the new header owes its indentation to its parents, so the new one goes by theirs. */
function indentOutside(model: Header, depth: number, headers: readonly Header[]): string {
  const parent = model.keys.length > depth && parentAmong(headers, model.keys);
  return parent ? indentOutside(parent, depth, headers) : model.indent;
}

/** Indents the sections that go to one place, which are given to it in order. */
export class SectionIndenter {
  /** The last new header, and the new ones that contain it. */
  private added: Header[] = [];

  /** `leaving` are headers that are about to go. They show the file's habits, but contain nothing. */
  constructor(
    private readonly source: Source,
    private readonly leaving: ReadonlySet<Entry | undefined> = new Set(),
  ) {}

  /** For the header with these keys. `like` is the header that it takes after where it has no parent to go by. */
  next(keys: readonly string[], near: Entry | undefined, like: Entry | undefined): Indentation {
    const { source } = this;
    const entries = outwardFrom(near, previousHeader, nextHeader);
    const indents = entries.map((entry) => indentAt(source, entry.from));
    const stepOf = (header: Entry | undefined): string | undefined => {
      const pair = firstPairUnder(header);
      return header && pair && indentAt(source, pair.from).slice(indentAt(source, header.from).length);
    };
    const stepAt = (indent: string): string => {
      const isLevel = (header: Entry | undefined): boolean => !!header && indentAt(source, header.from) === indent;
      const sameDepth = entries.filter((entry) => entry.keys.length === keys.length);
      const indented = indent ? [...entries.filter((_, i) => indents[i]), ...entries] : [];
      const model = [like, ...sameDepth, ...entries].find((each) => firstPairUnder(each) && isLevel(each));
      return stepOf(model ?? indented.find(firstPairUnder)) ?? "";
    };

    let indent = "";
    if (indents.some(Boolean)) {
      const headerOf = (entry: Entry): Header => ({
        keys: entry.keys.map(({ name }) => name),
        indent: indentAt(source, entry.from),
        entry,
      });
      const headers = entries.map(headerOf);
      const parent = parentAmong([...this.added, ...headers.filter(({ entry }) => !this.leaving.has(entry))], keys);
      const own = like ? indentOutside(headerOf(like), keys.length, headers) : "";
      // A file that indents its headers goes on indenting, to depths that it does not have yet.
      const byDepth = own && own + stepAt(own).repeat(Math.max(0, keys.length - (like?.keys.length ?? 0)));
      indent = (parent && indentWithin(parent, keys.length, headers)) ?? byDepth;
    }
    this.added = [...this.added.filter((header) => contains(header, keys)), { keys, indent }];
    return { header: indent, pairs: indent + stepAt(indent) };
  }
}
