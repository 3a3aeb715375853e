import { type Attribution, runScript } from "../../../../engine/index";
import { countWhile } from "../../../../engine/internal";
import { indexAfterKey, pageOf, type RowPage, type RowWindow } from "../../../shared/paging";
import { POLICIES, type PolicyName } from "../../../shared/settings";
import type { Span } from "../../../shared/spans";
import { shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { CommentFilter, CommentRow, Verdict } from "../types";
import { currentFates, type FateInRun, fateSentence, fatesOf } from "./fates";
import { ownerOf } from "./owners";
import { type CommentRun, keepsVerdict, runsWhere } from "./runs";
import { ruleSentence } from "./sentences";

interface View {
  filter: CommentFilter;
  cursor: number;
}

interface Listing {
  fates: Record<PolicyName, Map<number, FateInRun>>;
  lists: Record<CommentFilter, CommentRun[]>;
}

const byPolicy = <T>(make: (policy: PolicyName) => T) =>
  Object.fromEntries(POLICIES.map((policy) => [policy, make(policy)])) as Record<PolicyName, T>;

/** What the edits would do to the source's comments under a policy, found by running them. */
function fatesUnder(workspace: Workspace, policy: PolicyName): Map<number, FateInRun> {
  const { source, edits, run, isStale } = workspace;
  const canDiffer = policy !== source.options.policy && !isStale && run.steps.length && source.comments().length;
  return canDiffer
    ? fatesOf(runScript(source.text, edits.text, { ...source.options, policy }))
    : currentFates(workspace);
}

/** A row says one thing of all its lines, so a run ends wherever a policy changes its verdict or its fate. */
function makeListing(workspace: Workspace): Listing {
  const { source } = workspace;
  const fates = byPolicy((policy) => fatesUnder(workspace, policy));
  const fateOf = (policy: PolicyName, index: number) => fates[policy].get(source.comments()[index]?.from ?? -1);
  const keepsFate = (policy: PolicyName, index: number) => {
    const [one, other] = [fateOf(policy, index - 1), fateOf(policy, index)];
    return one?.kind === other?.kind && one?.step === other?.step;
  };
  const all = runsWhere(source, (index) =>
    POLICIES.every((policy) => keepsVerdict(source.comments(policy), index) && keepsFate(policy, index)),
  );
  const edited = all.filter(({ first }) => fateOf(source.options.policy, first));
  const differing = all.filter(({ first }) => new Set(POLICIES.map((policy) => fateOf(policy, first)?.kind)).size > 1);
  return { fates, lists: { all, edited, differing } };
}

/** By the script, which is read anew with each update. */
const listings = new WeakMap<ParsedText, Listing>();

function listingOf(workspace: Workspace): Listing {
  const listing = listings.get(workspace.edits) ?? makeListing(workspace);
  listings.set(workspace.edits, listing);
  return listing;
}

function rowOf(workspace: Workspace, { from, to, first, lines }: CommentRun): CommentRow {
  const { source, edits } = workspace;
  const commentUnder = (policy: PolicyName) => source.comments(policy)[first] as Attribution;
  const verdictUnder = (policy: PolicyName): Verdict => {
    const { owner, rule } = commentUnder(policy);
    const fate = listingOf(workspace).fates[policy].get(from);
    return {
      owner: ownerOf(source, owner),
      rule,
      fate: fate && { kind: fate.kind, line: edits.lineOf(fate.step.from) },
    };
  };
  return {
    from,
    to,
    line: source.lineOf(from),
    lines,
    text: shorten(source.slice({ from, to: Math.min(to, from + 800) }).replace(/\n[ \t]*#+/g, "\n"), 200),
    verdicts: byPolicy(verdictUnder),
    story: `${ruleSentence(commentUnder(source.options.policy))} ${fateSentence(workspace, from) ?? "The edits keep it."}`,
  };
}

function indexAt(list: CommentRun[], cursor: number): number {
  const index = countWhile(list, ({ from }) => from <= cursor) - 1;
  return cursor <= (list[index]?.to ?? -Infinity) ? index : -1;
}

export function comments(
  workspace: Workspace,
  { filter, cursor, window }: View & { window: RowWindow },
): RowPage<CommentRow> & { counts: Record<CommentFilter, number>; current: CommentRow | undefined } {
  const { lists } = listingOf(workspace);
  const current = lists.all[indexAt(lists.all, cursor)];
  return {
    ...pageOf(lists[filter], window, indexAt(lists[filter], cursor), (run) => rowOf(workspace, run)),
    counts: { all: lists.all.length, edited: lists.edited.length, differing: lists.differing.length },
    current: current && rowOf(workspace, current),
  };
}

export function commentMove(workspace: Workspace, { filter, cursor, key }: View & { key: string }): Span | undefined {
  const list = listingOf(workspace).lists[filter];
  return list[indexAfterKey(key, indexAt(list, cursor), list.length)];
}
