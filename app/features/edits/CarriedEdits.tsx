import type { MouseEvent } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { clearEdits, goTo } from "../../session/editing";
import { count, shorten } from "../../shared/wording";
import { usePage } from "../../ui/parts/hooks";
import { carried, carriedLines } from "./carried-edits";

/** The strip goes with the decision, so the focus of a keyboard moves to the edits. */
const deciding = (decide: () => void) => (event: MouseEvent) => {
  decide();
  if (!event.detail) goTo("edits", { from: 0, to: 0 });
};

/** Says that edits which were written for another file are running on this one, until the user has decided. */
export function CarriedEdits() {
  const earlier = useStore(carried, (state) => state.from);
  const [first, ...others] = usePage(useShallow((state) => carriedLines(state, earlier)));
  const from = usePage(({ name }) => (earlier?.name === name ? "the previous text" : earlier?.name));
  if (!first) return null;
  return (
    <section className="carried" aria-label="Carried edits">
      <p aria-live="polite">
        Edits from {from} carried over, and run on this file: <code>{shorten(first, 60)}</code>
        {others.length > 0 && ` and ${count(others.length, "more line")}`}
      </p>
      <button type="button" className="outlined" onClick={deciding(clearEdits)}>
        Clear edits
      </button>
      <button type="button" className="outlined" onClick={deciding(() => carried.setState({ from: null }))}>
        Keep
      </button>
    </section>
  );
}
