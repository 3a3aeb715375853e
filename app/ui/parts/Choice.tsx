interface Props<Value extends string> {
  label: string;
  /** Each value with its words. */
  choices: Record<Value, string>;
  current: Value;
  onChoose(value: NoInfer<Value>): void;
}

/** A few buttons, of which one is pressed. */
export function Choice<Value extends string>({ label, choices, current, onChoose }: Props<Value>) {
  return (
    <fieldset className="choice" aria-label={label}>
      {(Object.keys(choices) as Value[]).map((value) => (
        <button key={value} type="button" aria-pressed={value === current} onClick={() => onChoose(value)}>
          {choices[value]}
        </button>
      ))}
    </fieldset>
  );
}
