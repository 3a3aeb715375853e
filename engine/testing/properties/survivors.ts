// Which items must keep their comments when other data is set over them, however the difference is matched.
import type { Segment } from "../../index.js";
import { allPaths, at, childrenOf, isSame, leadingWordOf, type Plain } from "../plain.js";

const countOf = (values: readonly Plain[], value: Plain): number => values.filter((each) => isSame(each, value)).length;

/** The new element that an old one has plainly become: the only one with its word, or the only table, with a pair of its own. */
function successorOf(old: Plain, others: readonly Plain[], added: readonly Plain[]): Plain | undefined {
  const word = leadingWordOf(old);
  const isLike = (other: Plain): boolean =>
    old instanceof Map ? other instanceof Map : !!word && leadingWordOf(other) === word;
  const [successor, second] = added.filter(isLike);
  const isOwnPair = ([key, child]: [Segment, Plain]): boolean =>
    isSame(child, at(successor, [key])) &&
    others.every((other) => typeof at(other, [key]) !== "object" && !isSame(child, at(other, [key])));
  const isPlain = old instanceof Map ? childrenOf(old).some(isOwnPair) : !others.some(isLike);
  return isPlain && second === undefined ? successor : undefined;
}

/** The paths in `old` of what has no certain counterpart in `given`. Comments may go with these alone. */
export function uncertain(old: Plain, given: Plain | undefined, path: Segment[]): Segment[][] {
  if (old instanceof Map && given instanceof Map)
    return [...old].flatMap(([key, child]) => uncertain(child, given.get(key), [...path, key]));
  if (Array.isArray(old) && Array.isArray(given)) {
    const gone = old.filter((each) => countOf(old, each) > countOf(given, each));
    const added = given.filter((each) => countOf(given, each) > countOf(old, each));
    const isAlone = (each: Plain): boolean =>
      !gone.some((other) => other !== each && other instanceof Map && each instanceof Map);
    return old.flatMap((each, i) =>
      gone.includes(each)
        ? uncertain(each, successorOf(each, old.toSpliced(i, 1), isAlone(each) ? added : []), [...path, i])
        : [],
    );
  }
  return given === undefined || typeof old === "object" ? [path] : [];
}

/** Whether a table or array has no equal in some data, so that it is known again under another parent. */
export const isUnique = (data: Plain, value: Plain): boolean =>
  childrenOf(value).length > 0 && allPaths(data).filter((path) => isSame(at(data, path), value)).length === 1;
