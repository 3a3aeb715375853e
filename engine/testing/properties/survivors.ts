// Which items must keep their comments when other data is set over them, however the difference is matched.
import type { Segment } from "../../index.js";
import { allPaths, at, childrenOf, isSame, leadingWordOf, type Plain } from "../plain.js";

const countOf = (values: readonly Plain[], value: Plain): number => values.filter((each) => isSame(each, value)).length;

/** The element that an old one has plainly become. `gone` and `added` are those that have no equal on the other side. */
function successorOf(old: Plain, gone: readonly Plain[], added: readonly Plain[]): Plain | undefined {
  const isLike = (other: Plain): boolean =>
    old instanceof Map
      ? other instanceof Map && [...old].some(([key, child]) => isSame(child, other.get(key)))
      : !!leadingWordOf(old) && leadingWordOf(other) === leadingWordOf(old);
  const likes = added.filter(isLike);
  const rivals = gone.filter(old instanceof Map ? (each) => each instanceof Map : isLike);
  return likes.length === 1 && rivals.length === 1 ? likes[0] : undefined;
}

/** The paths in `old` of what has no certain counterpart in `given`. Comments may go with these alone. */
export function uncertain(old: Plain, given: Plain | undefined, path: Segment[]): Segment[][] {
  if (old instanceof Map && given instanceof Map)
    return [...old].flatMap(([key, child]) => uncertain(child, given.get(key), [...path, key]));
  if (Array.isArray(old) && Array.isArray(given)) {
    const gone = old.filter((each) => countOf(old, each) > countOf(given, each));
    const added = given.filter((each) => countOf(given, each) > countOf(old, each));
    return old.flatMap((each, i) =>
      gone.includes(each) ? uncertain(each, successorOf(each, gone, added), [...path, i]) : [],
    );
  }
  return given === undefined || typeof old === "object" ? [path] : [];
}

/** Whether a table or array has no equal in some data, so that it is known again under another parent. */
export const isUnique = (data: Plain, value: Plain): boolean =>
  childrenOf(value).length > 0 && allPaths(data).filter((path) => isSame(at(data, path), value)).length === 1;
