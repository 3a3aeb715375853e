import { FORMS, type Requirement } from "../../repro/snapshot";
import { Checkbox } from "../../ui/parts/Checkbox";
import { NOTATION_WORDS } from "./notations";

const isForm = ({ writtenAs }: Requirement) => FORMS.some((form) => form === writtenAs);

const GROUPS = [
  {
    legend: "Require a form: section, dotted, inline or array of tables",
    ifNone: "Write a table in the goal, in the form that you want to ask for.",
    has: isForm,
  },
  {
    legend: "Require a spelling, such as a literal string or hex",
    ifNone: "Write a string or an integer in the goal, spelled as you want to ask for it.",
    has: (choice: Requirement) => !isForm(choice),
  },
];

interface Props {
  /** How each item of the goal is written. */
  choices: Requirement[];
  /** Those of the choices that are ticked. */
  requires: Requirement[];
  onChange(requires: Requirement[]): void;
}

/** The author ticks the items that a learner must write as the goal does. */
export function RequirementChoices({ choices, requires, onChange }: Props) {
  const tick = (choice: Requirement, isTicked: boolean) =>
    onChange(choices.filter((other) => (other === choice ? isTicked : requires.includes(other))));
  return GROUPS.map(({ legend, ifNone, has }) => (
    <fieldset key={legend} className="requirements">
      <legend>{legend}</legend>
      <div className="choices">
        {choices.filter(has).map((choice) => (
          <Checkbox key={choice.path} isChecked={requires.includes(choice)} onChange={(it) => tick(choice, it)}>
            <code>{choice.path}</code> {NOTATION_WORDS[choice.writtenAs]}
          </Checkbox>
        ))}
        {!choices.some(has) && <p className="quiet">{ifNone}</p>}
      </div>
    </fieldset>
  ));
}
