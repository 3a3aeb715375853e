// Any text, valid or not, parsed once and then looked at a piece at a time. The playground stands on this;
// none of it is a promise to the package's users.

import { lineEnd, lineStart } from "./base/characters.js";
import type { OwnedComment } from "./decor/policy.js";
import type { PolicyName } from "./decor/policy-names.js";
import { type Attribution, type Options, Structure } from "./decor/structure.js";
import { type DisabledItem, listDisabled } from "./edit/disabled/list.js";
import type { Editor } from "./edit/editor.js";
import { type ReadText, readAnyway } from "./inspect.js";
import type { EditLog } from "./match/edit-log.js";
import { followEdits } from "./match/follow.js";
import { matchTexts } from "./match/match.js";
import { textOf } from "./match/texts.js";
import type { Item } from "./model/items.js";
import type { PathSegment } from "./model/path.js";
import { select } from "./model/resolve.js";
import { OutlineNode } from "./outline-node.js";
import { runOnRead, type ScriptResult } from "./script/run.js";
import { type SyntaxNode, syntaxTree } from "./syntax/tree.js";
import type { Segment } from "./values/types.js";

/** A `Matching`, for the nodes of two explorations. */
export interface NodeMatching {
  /** What an old node has become, wherever that is. Nothing if it was removed. */
  newOf(old: OutlineNode): OutlineNode | undefined;
  /** What a new node was. Nothing if it was added. */
  oldOf(node: OutlineNode): OutlineNode | undefined;
  /** Whether it is now under another parent. */
  isMoved(old: OutlineNode): boolean;
  /** Whether it has another key under the same parent. */
  isRenamed(old: OutlineNode): boolean;
  /** Whether two nodes are spelled alike, with all that they hold. It reads no child. */
  hasSameText(old: OutlineNode, node: OutlineNode): boolean;
}

/** A comment's owner during a run. It is corrected if `own` or `disown` chose it. */
export interface OwnerInForce extends Attribution {
  isCorrected: boolean;
}

/** Every comment in order, with the offsets and paths of the source or of the result. */
export interface OwnersInForce {
  inSource(): OwnerInForce[];
  inResult(): OwnerInForce[];
}

export class Exploration {
  private readonly read: ReadText;
  private built: Structure | undefined;
  private top: OutlineNode | undefined;

  constructor(
    private readonly text: string,
    options?: Options,
  ) {
    this.read = readAnyway(text, options);
  }

  private get structure(): Structure {
    this.built ??= new Structure(this.read.tape, this.read.settings);
    return this.built;
  }

  get root(): OutlineNode {
    const { structure, text } = this;
    this.top ??= new OutlineNode(structure, structure.tables.root, undefined, { from: 0, to: text.length });
    return this.top;
  }

  /** What `runScript` gives for this text. The exploration stays as it is. The edits fill `log`, for `match`. */
  run(script: string, log?: EditLog): ScriptResult {
    return this.runWithOwners(script, log).result;
  }

  /** The same, with the owners that were in force at the end of the run. Each list is made when it is asked for. */
  runWithOwners(script: string, log?: EditLog): { result: ScriptResult; owners: OwnersInForce } {
    let editor: Editor | undefined;
    const result = runOnRead(this.read, script, undefined, (made) => {
      editor = made;
      editor.log = log;
    });
    const listed = (structure: Structure, comments: readonly OwnedComment[]): OwnerInForce[] =>
      comments.map((comment) => ({ ...structure.attributionOf(comment), isCorrected: !!comment.isCorrected }));
    const standingIn = (structure: Structure) => listed(structure, structure.ownership.between(0, Infinity));
    const owners = {
      inSource: () =>
        editor
          ? listed(this.structure, editor.ownership.inFirstText(this.structure.source))
          : standingIn(this.structure),
      inResult: () => standingIn(editor ?? this.structure),
    };
    return { result, owners };
  }

  /**
   * Which of this text's nodes is which of another's. With the log of the run that made the other text, that is
   * known. Without one, it is worked out from the two texts.
   */
  match(other: Exploration, log?: EditLog): NodeMatching {
    const [before, after] = [this.structure, other.structure];
    const matching = log ? followEdits(before.tables.root, after.tables.root, log) : matchTexts(before, after);
    return {
      newOf: (old) => other.nodeOf(matching.newOf(old.item)),
      oldOf: (node) => this.nodeOf(matching.oldOf(node.item)),
      isMoved: (old) => matching.isMoved(old.item),
      isRenamed: (old) => matching.isRenamed(old.item),
      hasSameText: (old, node) => textOf(before, old.item) === textOf(after, node.item),
    };
  }

  private nodeOf(item: Item | undefined): OutlineNode | undefined {
    return item && (item.parent ? this.nodeOf(item.parent)?.child(item.key) : this.root);
  }

  find(segments: readonly Segment[]): OutlineNode | undefined {
    return segments.reduce<OutlineNode | undefined>((node, segment) => node?.child(segment), this.root);
  }

  /** Every match of a path. If all of its branches stop short, throws the first one's reason. */
  select(path: readonly PathSegment[]): OutlineNode[] {
    return select(this.structure.tables.root, path).map((item) => this.find(item.path) as OutlineNode);
  }

  /** The innermost node at a cursor. Between entries, that is the entry on the same line, else their table. */
  nodeAt(offset: number): OutlineNode {
    const { source, tables } = this.structure;
    const statement = source.statements.at(lineEnd(this.text, offset));
    const onLine = statement && statement.to >= lineStart(this.text, offset) ? statement : undefined;
    const entry = source.entryAt(offset) ?? onLine ?? statement?.section?.header;
    let node = this.root;
    for (const segment of tables.pathOf(entry)) {
      const child = node.child(segment);
      if (!child) break;
      node = child;
    }
    return node;
  }

  /** The commented-out items that `enable` can bring back, with the paths that it takes. */
  disabled(): DisabledItem[] {
    return listDisabled(this.structure);
  }

  syntax(): SyntaxNode {
    return syntaxTree(this.read.tape);
  }

  comments(policy: PolicyName): Attribution[] {
    return this.structure.attributions(policy);
  }
}
