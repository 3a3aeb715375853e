import { useAnswer } from "../../ui/parts/hooks";
import { TextPicture } from "../structure/TextPicture";

const LABEL = "The data to write";

function Json({ goal }: { goal: string }) {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
  return <pre tabIndex={0}>{useAnswer("goalAsJson", goal)}</pre>;
}

/** The goal of an exercise that asks for the TOML of some data. It shows nothing of how the goal is written. */
export function GoalData({ goal, view }: { goal: string; view: "picture" | "json" }) {
  return (
    <figure className="goal">
      <figcaption>{view === "json" ? `${LABEL}, as JSON` : LABEL}</figcaption>
      {view === "json" ? <Json goal={goal} /> : <TextPicture label={LABEL} text={goal} />}
    </figure>
  );
}
