import { countWhile } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { indexAfterKey, pageOf, type RowPage, type RowWindow } from "../../../shared/paging";
import { POLICIES, type PolicyName } from "../../../shared/settings";
import type { Span } from "../../../shared/spans";
import { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { CommentFilter, CommentRow, CommentsView, Verdict } from "../types";
import { commentsIn, hasCorrections, type OwnedComment } from "./comment-owners";
import { canBeCorrected } from "./corrections";
import { currentFates, editNumber, type FateInRun, fateSentence, fatesOf } from "./fates";
import { type CommentRun, keepsVerdict, runsWhere, wordsOf } from "./runs";
import { ruleSentence, shortReason } from "./sentences";

/** What a policy makes of the source's comments, and what the edits then do to them. */
interface Outcome {
  policy: PolicyName;
  comments: readonly OwnedComment[];
  fates: Map<number, FateInRun>;
}

interface Listing {
  outcomes: Outcome[];
  lists: Record<CommentFilter, CommentRun[]>;
}

/** For a policy other than the chosen one, the edits are run again. */
function outcomeUnder(workspace: Workspace, policy: PolicyName): Outcome {
  const { source, edits, run, isStale } = workspace;
  if (policy === source.options.policy)
    return { policy, comments: commentsIn(workspace, "source").all, fates: currentFates(workspace) };
  const comments = source.comments(policy);
  if (isStale || !run.steps.length || !comments.length) return { policy, comments, fates: new Map() };
  const { exploration } = new ParsedText(source.text, { ...source.options, policy });
  const { result, owners } = exploration.runWithOwners(edits.text);
  return { policy, comments: hasCorrections(edits.text) ? owners.inSource() : comments, fates: fatesOf(result) };
}

/** A row says one thing of all its lines, so a run ends wherever a policy on show changes its verdict or its fate. */
function makeListing(workspace: Workspace, comparesPolicies: boolean): Listing {
  const { text, options } = workspace.source;
  const outcomes = (comparesPolicies ? POLICIES : [options.policy]).map((policy) => outcomeUnder(workspace, policy));
  const comments = commentsIn(workspace, "source").all;
  const fateOf = ({ fates }: Outcome, index: number) => fates.get(comments[index]?.from ?? -1);
  const keepsFate = (outcome: Outcome, index: number) => {
    const [one, other] = [fateOf(outcome, index - 1), fateOf(outcome, index)];
    return one?.kind === other?.kind && one?.step === other?.step;
  };
  const all = runsWhere(text, comments, (index) =>
    outcomes.every((outcome) => keepsVerdict(outcome.comments, index) && keepsFate(outcome, index)),
  );
  const edited = all.filter(({ from }) => currentFates(workspace).has(from));
  const differing = all.filter(({ first }) => new Set(outcomes.map((it) => fateOf(it, first)?.kind)).size > 1);
  return { outcomes, lists: { all, edited, differing } };
}

/** By the script, which is read anew with each update. */
const listings = memo((_edits: ParsedText, _comparesPolicies: boolean): { made?: Listing } => ({}));

function listingOf(workspace: Workspace, { comparesPolicies, search = "" }: CommentsView): Listing {
  const known = listings(workspace.edits, comparesPolicies);
  known.made ??= makeListing(workspace, comparesPolicies);
  const needle = search.trim().toLowerCase();
  if (!needle) return known.made;
  const owners = commentsIn(workspace, "source");
  const matches = (run: CommentRun) =>
    [
      workspace.source.slice(run).replace(/\s*\n\s*#+\s*/g, " "),
      owners.owner(owners.all[run.first]?.owner ?? []).label,
    ].some((text) => text.toLowerCase().includes(needle));
  const { all, edited, differing } = known.made.lists;
  const lists = { all: all.filter(matches), edited: edited.filter(matches), differing: differing.filter(matches) };
  return { ...known.made, lists };
}

function rowOf(workspace: Workspace, { outcomes }: Listing, run: CommentRun): CommentRow {
  const { source, isStale } = workspace;
  const { from, to, first, lines } = run;
  const owners = commentsIn(workspace, "source");
  const chosen = owners.all[first] as OwnedComment;
  const verdictOf = ({ comments, fates }: Outcome): Verdict => {
    const comment = comments[first] as OwnedComment;
    const fate = fates.get(from);
    return {
      owner: owners.owner(comment.owner),
      rule: comment.isCorrected ? "your choice" : comment.rule,
      fate: fate && { kind: fate.kind, edit: editNumber(workspace, fate.step) },
    };
  };
  return {
    from,
    to,
    line: source.lineOf(from),
    lines,
    text: wordsOf(source.text, run),
    verdicts: Object.fromEntries(outcomes.map((outcome) => [outcome.policy, verdictOf(outcome)])),
    reason: shortReason(chosen),
    story: `${ruleSentence(chosen)} ${fateSentence(workspace, from) ?? "The edits keep it."}`,
    canBeCorrected: canBeCorrected(chosen) && !isStale,
  };
}

function indexAt(list: CommentRun[], cursor: number): number {
  const index = countWhile(list, ({ from }) => from <= cursor) - 1;
  return cursor <= (list[index]?.to ?? -Infinity) ? index : -1;
}

export function comments(
  workspace: Workspace,
  view: CommentsView & { window: RowWindow },
): RowPage<CommentRow> & { counts: Record<CommentFilter, number>; current: CommentRow | undefined } {
  const { filter, cursor, window } = view;
  const listing = listingOf(workspace, view);
  const { all, edited, differing } = listing.lists;
  const shown = listing.lists[filter];
  const current = all[indexAt(all, cursor)];
  return {
    ...pageOf(shown, window, indexAt(shown, cursor), (run) => rowOf(workspace, listing, run)),
    counts: { all: all.length, edited: edited.length, differing: differing.length },
    current: current && rowOf(workspace, listing, current),
  };
}

export function commentMove(workspace: Workspace, view: CommentsView & { key: string }): Span | undefined {
  const list = listingOf(workspace, view).lists[view.filter];
  return list[indexAfterKey(view.key, indexAt(list, view.cursor), list.length)];
}
