import { type Attribution, formatPath } from "../../../engine/index";
import type { CommentFilter, CommentRow, RowPage, RowWindow, Span, Verdict } from "../../shared/protocol";
import { POLICIES, type PolicyName } from "../../shared/snapshot";
import { shorten } from "../../shared/wording";
import { memo } from "../memo";
import { indexAfterKey, pageOf } from "../paging";
import type { ParsedText } from "../parsed-text";
import type { Workspace } from "../workspace";
import { currentFates, fateSentence } from "./fates";
import { verdictOf } from "./owners";

interface Listed extends Span {
  /** Its place among the source's comments, which is the same under every policy. */
  index: number;
  disagree: boolean;
}

interface View {
  filter: CommentFilter;
  cursor: number;
}

const listed = memo((source: ParsedText): Listed[] =>
  source.comments().map(({ from, to }, index) => {
    const paths = new Set(POLICIES.map((policy) => formatPath(source.comments(policy)[index]?.owner ?? [])));
    return { from, to, index, disagree: paths.size > 1 };
  }),
);

function lists(workspace: Workspace): Record<CommentFilter, Listed[]> {
  const all = listed(workspace.source);
  const fates = currentFates(workspace);
  return {
    all,
    disagreements: all.filter(({ disagree }) => disagree),
    edited: all.filter(({ from }) => fates.has(from)),
  };
}

function rowOf(workspace: Workspace, { from, to, index, disagree }: Listed): CommentRow {
  const { source, edits } = workspace;
  const fate = currentFates(workspace).get(from);
  const verdicts = POLICIES.map((policy) => [policy, verdictOf(source, source.comments(policy)[index] as Attribution)]);
  return {
    from,
    to,
    line: source.lineOf(from),
    text: shorten(source.slice({ from, to }), 200),
    verdicts: Object.fromEntries(verdicts) as Record<PolicyName, Verdict>,
    disagree,
    fate: {
      kind: fate?.kind ?? "kept",
      line: fate && edits.lineOf(fate.step.from),
      sentence: fateSentence(workspace, from) ?? "The edits keep it.",
    },
  };
}

const indexAt = (list: Listed[], cursor: number) => list.findIndex(({ from, to }) => from <= cursor && cursor <= to);

export function comments(
  workspace: Workspace,
  { filter, cursor, window }: View & { window: RowWindow },
): RowPage<CommentRow> & { counts: Record<CommentFilter, number>; current: CommentRow | undefined } {
  const found = lists(workspace);
  const current = found.all[indexAt(found.all, cursor)];
  return {
    ...pageOf(found[filter], window, indexAt(found[filter], cursor), (item) => rowOf(workspace, item)),
    counts: { all: found.all.length, disagreements: found.disagreements.length, edited: found.edited.length },
    current: current && rowOf(workspace, current),
  };
}

export function commentMove(workspace: Workspace, { filter, cursor, key }: View & { key: string }): Span | undefined {
  const list = lists(workspace)[filter];
  return list[indexAfterKey(key, indexAt(list, cursor), list.length)];
}
