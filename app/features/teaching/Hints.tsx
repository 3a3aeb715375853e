import { figure } from "../../shared/wording";
import { Prose } from "../../ui/parts/Prose";

const MOST_SHOWN = 5;

export function Hints({ hints }: { hints: string[] }) {
  return (
    <ul className="hints" aria-label="Hints">
      {hints.slice(0, MOST_SHOWN).map((hint) => (
        <li key={hint}>
          <Prose text={hint} />
        </li>
      ))}
      {hints.length > MOST_SHOWN && <li>And {figure(hints.length - MOST_SHOWN)} more.</li>}
    </ul>
  );
}
