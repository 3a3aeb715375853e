// `[~="zope"]` also selects `zope.event` if nothing ends its first word, which is rarely what its writer wants.
import { type Diagnostic, excerpt } from "../base/errors.js";
import { writeInstead } from "../base/suggest.js";
import type { Item } from "../model/items.js";
import { formatPath, isLiteral, type PathSegment } from "../model/path.js";
import { descend, resolve } from "../model/resolve.js";
import { comparableName, leadingName } from "../values/names.js";
import type { TypedPath } from "./cursor.js";

const MOST_NAMES_SHOWN = 3;

/** The different names that the strings at a path start with, each as it is first spelled. */
function namesAt(root: Item, path: readonly PathSegment[], where: readonly string[]): string[] {
  const names = new Map<string, string>();
  for (const { item, rest } of resolve(root, path)) {
    const subject = rest.length ? undefined : descend(item, where);
    const name = subject?.type === "string" ? leadingName(subject.value as string) : "";
    if (name && !names.has(comparableName(name))) names.set(comparableName(name), name);
  }
  return [...names.values()];
}

/** A warning for each `[~="word"]` of a path whose matches have different names. */
export function mixedNames(root: Item, { segments, from, to }: TypedPath): Diagnostic[] {
  return segments.flatMap((segment, depth): Diagnostic[] => {
    if (isLiteral(segment) || !("leadingWord" in segment)) return [];
    const { where, leadingWord } = segment;
    const names = namesAt(root, segments.slice(0, depth + 1), where);
    if (names.length < 2) return [];
    const shown = names.slice(0, MOST_NAMES_SHOWN);
    const meant = names.find((name) => comparableName(name) === comparableName(leadingWord)) ?? (names[0] as string);
    const byName = { where, name: meant };
    const list = shown.map(excerpt).join(", ") + (names.length > shown.length ? " and more" : "");
    const message = `${excerpt(formatPath([segment]))} matches different names: ${list}. To select one whole name, write ${excerpt(formatPath([byName]))}.`;
    const fixes = [writeInstead({ from, to }, formatPath(segments.with(depth, byName)))];
    return [{ severity: "warning", code: "ambiguous", message, from, to, fixes }];
  });
}
