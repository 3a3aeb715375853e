import { countWhile } from "../base/lists.js";
import { type Entry, link, type Section } from "./nodes.js";

/** Some consecutive statements. Their offsets are relative to it, so an edit shifts blocks, not statements. */
interface Block {
  from: number;
  statements: Entry[];
}

/** An edit shifts the statements of one block and the blocks after it. At this size, both are few in a lock file. */
const BLOCK_SIZE = 48;

function moveInto(block: Block, statements: readonly Entry[]): void {
  for (const statement of statements) {
    statement.offset = statement.from - block.from;
    statement.base = block;
  }
}

function toBlocks(statements: readonly Entry[]): Block[] {
  const blocks: Block[] = [];
  const size = statements.length < BLOCK_SIZE * 2 ? statements.length : BLOCK_SIZE;
  for (let start = 0; start < statements.length; start += size) {
    const block = { from: (statements[start] as Entry).from, statements: statements.slice(start, start + size) };
    moveInto(block, block.statements);
    blocks.push(block);
  }
  return blocks;
}

/** A document's headers and pairs, in order and grouped into sections. */
export class Statements {
  readonly root: Section = { header: undefined, last: undefined };
  private blocks: Block[];

  constructor(statements: readonly Entry[]) {
    this.blocks = toBlocks(statements);
    this.assignSections(undefined, undefined);
  }

  get first(): Entry | undefined {
    return this.blocks[0]?.statements[0];
  }

  get last(): Entry | undefined {
    return this.blocks.at(-1)?.statements.at(-1);
  }

  /** The last statement that starts at or before `offset`. */
  at(offset: number): Entry | undefined {
    const block = this.blocks[this.blockIndex(offset)];
    return block?.statements[countWhile(block.statements, (each) => each.offset <= offset - block.from) - 1];
  }

  pairsOf({ header }: Section): Entry[] {
    const pairs: Entry[] = [];
    for (let pair = header ? header.next : this.first; pair && !pair.isHeader; pair = pair.next) pairs.push(pair);
    return pairs;
  }

  headerAfter(section: Section): Entry | undefined {
    return section.last ? section.last.next : this.first;
  }

  /**
   * Puts `added` in place of all that stands between `before` and `after`, and shifts the rest by `growth`.
   * Tells whether a pair that stays now stands under another header.
   */
  replace(before: Entry | undefined, after: Entry | undefined, added: readonly Entry[], growth: number): boolean {
    const start = before ? this.blockIndex(before.from) : 0;
    const end = after ? this.blockIndex(after.from) + 1 : this.blocks.length;
    const first = this.blocks[start];
    const head = first?.statements ?? [];
    const tail = this.blocks[end - 1]?.statements ?? [];
    const kept = before ? head.indexOf(before) + 1 : 0;
    const resumed = after ? tail.indexOf(after) : tail.length;
    for (let i = resumed; i < tail.length; i++) (tail[i] as Entry).offset += growth;
    for (let i = end; i < this.blocks.length; i++) (this.blocks[i] as Block).from += growth;
    if (first && kept && head === tail && head.length + added.length < BLOCK_SIZE * 2) {
      // Most edits stay within one block, and leave its start where it is.
      moveInto(first, added);
      head.splice(kept, resumed - kept, ...added);
    } else {
      const blocks = toBlocks(head.slice(0, kept).concat(added, tail.slice(resumed)));
      this.blocks = this.blocks.slice(0, start).concat(blocks, this.blocks.slice(end));
    }
    link(before, added[0] ?? after);
    link(added.at(-1) ?? before, after);
    return this.assignSections(before, after);
  }

  /** Gives sections to the statements between two others, and to the pairs after them that have changed section. */
  private assignSections(before: Entry | undefined, after: Entry | undefined): boolean {
    let section = before?.section ?? this.root;
    let last = before;
    let recaptured = false;
    for (let statement = before ? before.next : this.first; statement; statement = statement.next) {
      if (statement === after || recaptured) {
        if (statement.isHeader) break;
        if (statement.section === section) return false;
        recaptured = true;
      } else if (statement.isHeader) {
        section.last = last;
        section = { header: statement, last: statement };
      }
      statement.section = section;
      last = statement;
    }
    section.last = last;
    return recaptured;
  }

  private blockIndex(offset: number): number {
    return countWhile(this.blocks, (block) => block.from <= offset) - 1;
  }
}
