// Hints about the data and the comments, from what `audit` finds between the goal and the result.
import { audit, type Finding, formatPath } from "../../../../engine/index";
import { describeType, type OutlineNode, type ScalarType } from "../../../../engine/internal";
import { shorten } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import { spellingOf } from "../../../worker/outline";
import type { Hint } from "../types";
import { notationOf } from "./requirements";
import { NOTATION_RULES, RULES, TYPE_RULES } from "./rules";

type Path = Finding["path"];

const code = (text: string) => `\`${shorten(text, 80)}\``;
const typeOf = ({ type }: OutlineNode) => describeType(type.replace("-", " "));

/** A finding's path is the goal's. The learner's elements may stand at other indexes. */
function itemInResult(result: ParsedText, { path, after }: Finding): OutlineNode | undefined {
  return after && result.exploration.find(result.exploration.nodeAt(after.from).path.slice(0, path.length));
}

/** A key that is missing in one place and extra in another was written with other capitals, or in the wrong place. */
function ruleForStray(missing: Path, extra: Path, goal: ParsedText): string {
  if (missing.at(-1) !== extra.at(-1)) return RULES.capitals;
  const keysOf = (path: Path) => formatPath(path.filter((step) => typeof step === "string"));
  if (keysOf(missing) === keysOf(extra)) return RULES.wrongSlot;
  return goal.exploration.find(missing)?.form === "section" ? RULES.wrongPath : RULES.wrongTable;
}

/** How to write an item of this kind. */
function ruleForWriting(goal: ParsedText, wanted: OutlineNode): string {
  if (wanted.form === "value") return TYPE_RULES[wanted.type as ScalarType];
  if (wanted.type === "array" && wanted.form === "inline") return RULES.missingElement;
  return NOTATION_RULES[notationOf(goal, wanted) ?? "section"];
}

class Differences {
  readonly findings: Finding[];
  /** The paths of the keys that are missing and of those that are extra, by their last key in small letters. */
  private readonly strays = { removed: new Map<string, Path>(), added: new Map<string, Path>() };

  constructor(
    private readonly goal: ParsedText,
    private readonly result: ParsedText,
  ) {
    this.findings = audit(goal.text, result.text);
    for (const { kind, path } of this.findings) {
      const key = path.at(-1);
      if ((kind === "removed" || kind === "added") && typeof key === "string")
        this.strays[kind].set(key.toLowerCase(), path);
    }
  }

  /** Names what differs in the data, and never the value that is wanted. */
  dataHint(finding: Finding): Hint | undefined {
    const { kind, path } = finding;
    if (kind !== "added" && kind !== "removed" && kind !== "changed") return undefined;
    const item = itemInResult(this.result, finding);
    const name = code(formatPath(item?.path ?? path));
    const isElement = typeof path.at(-1) === "number";
    if (kind === "added") {
      const rule = isElement ? RULES.extraElement : (this.strayRule(path) ?? RULES.extraKey);
      return { wrong: `${name} should not be there.`, rule };
    }
    const wanted = this.goal.exploration.find(path) as OutlineNode;
    if (kind === "changed") return this.changeHint(name, wanted, item as OutlineNode);
    if (isElement) {
      const rule = wanted.form === "section" ? RULES.missingTable : RULES.missingElement;
      return { wrong: `${code(formatPath(path.slice(0, -1)))} lacks an element.`, rule };
    }
    const usual = wanted.form === "value" ? RULES.missingKey : ruleForWriting(this.goal, wanted);
    return { wrong: `${name} is missing.`, rule: this.strayRule(path) ?? usual };
  }

  commentHint({ kind, path, before }: Finding): Hint | undefined {
    const comment = before && `The comment ${code(this.goal.slice(before))}`;
    const rule = RULES.comment;
    if (kind === "comment-lost" || kind === "comment-removed") return { wrong: `${comment} is missing.`, rule };
    if (kind !== "comment-reassigned") return undefined;
    return { wrong: `${comment} should belong to ${path.length ? code(formatPath(path)) : "the document"}.`, rule };
  }

  private changeHint(name: string, wanted: OutlineNode, item: OutlineNode): Hint {
    if (wanted.type !== item.type) {
      const wrong = `${name} is ${typeOf(item)}, and should be ${typeOf(wanted)}.`;
      return { wrong, rule: ruleForWriting(this.goal, wanted) };
    }
    if (item.type === "array") return { wrong: `${name} has its elements in the wrong order.`, rule: RULES.order };
    const textRule = spellingOf(this.result, item).includes("\\") ? RULES.escapes : RULES.text;
    return { wrong: `${name} has the wrong value.`, rule: item.type === "string" ? textRule : RULES.value };
  }

  private strayRule(path: Path): string | undefined {
    const key = String(path.at(-1)).toLowerCase();
    const [missing, extra] = [this.strays.removed.get(key), this.strays.added.get(key)];
    return missing && extra && ruleForStray(missing, extra, this.goal);
  }
}

export function differenceHints(goal: ParsedText, result: ParsedText, checksComments: boolean): Hint[] {
  const differences = new Differences(goal, result);
  return differences.findings.flatMap(
    (finding) => differences.dataHint(finding) ?? (checksComments ? differences.commentHint(finding) : undefined) ?? [],
  );
}
