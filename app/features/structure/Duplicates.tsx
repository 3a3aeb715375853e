import { goTo } from "../../session/editing";
import type { Duplicate } from "./types";

/** Both places of each item that is defined twice and has no box, as when both lines are newer than the picture. */
export function Duplicates({ duplicates }: { duplicates: readonly Duplicate[] }) {
  return (
    <ul className="duplicates" aria-label="Defined twice">
      {duplicates.map(({ id, first, second }) => (
        <li key={second.from}>
          <p>
            <code>{id}</code> is defined twice:
          </p>
          {[first, second].map((place) => (
            <button key={place.from} type="button" className="outlined" onClick={() => goTo("source", place)}>
              Line {place.line}: <code>{place.text}</code>
            </button>
          ))}
        </li>
      ))}
    </ul>
  );
}
