import { type Attribution, formatPath, type Segment } from "../../../../engine/index";
import type { OwnersInForce } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import type { Side } from "../../../shared/sides";
import { type Span, touching } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { Owner } from "../types";
import { type CommentRun, keepsVerdict, runsWhere } from "./runs";

/** It is corrected if `own` or `disown` chose its owner. */
export type OwnedComment = Attribution & { isCorrected?: boolean };

const TINTS = 6;
/** Listing carried owners takes several times as long as reading them afresh: seconds, with 10 MB of comments. */
const LONGEST_CARRIED = 1_000_000;
const CORRECTION = /^\s*(?:dis)?own\s/m;

/** The comments of a text, with the owners that the edits go by. */
export class CommentOwners {
  private grouped: Map<string, { tint: number; spans: Span[] }> | undefined;
  private madeRuns: CommentRun[] | undefined;

  constructor(
    private readonly parsed: ParsedText,
    readonly all: readonly OwnedComment[],
  ) {}

  /** The runs that have one owner each. */
  get runs(): CommentRun[] {
    this.madeRuns ??= runsWhere(this.parsed.text, this.all, (index) => keepsVerdict(this.all, index));
    return this.madeRuns;
  }

  at(offset: number): OwnedComment | undefined {
    return touching(this.all, { from: offset, to: offset })[0];
  }

  ownedBy(path: readonly Segment[]): Span[] {
    return this.byOwner.get(formatPath(path))?.spans ?? [];
  }

  owner(path: readonly Segment[]): Owner {
    const label = formatPath(path);
    return { label: label || "the document", tint: label ? (this.byOwner.get(label)?.tint ?? 0) : 0 };
  }

  /** Owners take the tints in turn, so that neighbours differ. */
  private get byOwner() {
    if (this.grouped) return this.grouped;
    this.grouped = new Map();
    for (const { from, to, owner } of this.all) {
      const path = formatPath(owner);
      const group = this.grouped.get(path) ?? { tint: 1 + (this.grouped.size % TINTS), spans: [] };
      this.grouped.set(path, group);
      group.spans.push({ from, to });
    }
    return this.grouped;
  }
}

/** Whether a script may correct an owner. */
export const hasCorrections = (script: string): boolean => CORRECTION.test(script);

const asRead = memo((parsed: ParsedText) => new CommentOwners(parsed, parsed.comments()));
const madeOnce = memo((_owners: OwnersInForce): Partial<Record<Side, CommentOwners>> => ({}));

/** The source's are as it reads, unless the script corrects them. The result's are carried through the edits. */
export function commentsIn(workspace: Workspace, side: Side): CommentOwners {
  const { run, edits, isStale } = workspace;
  const parsed = workspace.parsed(side);
  const isAsRead = isStale || !parsed.text.includes("#") || (parsed === run.source && !hasCorrections(edits.text));
  const isTooLong = side === "result" && parsed.text.length > LONGEST_CARRIED;
  if (isAsRead || isTooLong || !run.owners) return asRead(parsed);
  const made = madeOnce(run.owners);
  made[side] ??= new CommentOwners(parsed, side === "source" ? run.owners.inSource() : run.owners.inResult());
  return made[side];
}
