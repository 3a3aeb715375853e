import type { Snapshot } from "../../repro/snapshot";
import { shorten } from "../../shared/wording";
import { Checkbox } from "../../ui/parts/Checkbox";
import { usePage } from "../../ui/parts/hooks";

/** What becomes of the user's own words about the files. Only a description can be dropped. */
export type ProseChoice = "replace" | "keep" | "drop";

export const withoutDescription = (snapshot: Snapshot): Snapshot => ({
  ...snapshot,
  report: { ...snapshot.report, description: "" },
});

interface Props {
  /** Whether some words stand only in a description, a command or an exercise's instructions. */
  hasOwnWords: boolean;
  choice: ProseChoice;
  onChoose(choice: ProseChoice): void;
}

export function ProseQuestion({ hasOwnWords, choice, onChoose }: Props) {
  const description = usePage((state) => state.report.description);
  const box = (value: ProseChoice, label: string) => (
    <Checkbox isChecked={choice === value} onChange={(isChecked) => onChoose(isChecked ? value : "replace")}>
      {label}
    </Checkbox>
  );
  const keep = hasOwnWords && box("keep", "Keep my own prose readable, except for words that are also in the files");
  if (!description) return keep;
  return (
    <fieldset className="needed-words">
      <legend>May others read your description? Unless you say so, its words are replaced too.</legend>
      <q className="quiet">{shorten(description, 200)}</q>
      {keep}
      {box("drop", "Leave the description out")}
    </fieldset>
  );
}
