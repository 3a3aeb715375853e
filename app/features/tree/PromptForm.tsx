import { type ChangeEvent, type FormEvent, type KeyboardEvent, useLayoutEffect, useRef, useState } from "react";
import { Checkbox } from "../../ui/parts/Checkbox";
import { useAnswer } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { focusTree, onSelection } from "./choosing";
import { write } from "./gestures";
import { type OpenForm, treeState } from "./state";
import type { OptionWord, Prompt } from "./types";

const KEY_LABELS: Partial<Record<Prompt["command"], string>> = { rename: "New key", move: "New path", sort: "By key" };

const WORD_LABELS: Record<OptionWord, string> = {
  fit: "Put it in order, if the others are",
  unique: "Only if it is not there yet",
  natural: "Naturally, with 2 before 10",
};

/** Enter applies the form here too, as it does in a field of one line. */
function applyOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

function close(): void {
  treeState.setState({ form: undefined });
  focusTree();
}

/** Asks for what an action needs, and shows the line that it will write. */
export function PromptForm({ form: asked }: { form: OpenForm }) {
  const { label, prompt, selection } = asked;
  const [typed, setTyped] = useState<Partial<Prompt>>({});
  const [problem, setProblem] = useState("");
  const filled = { ...prompt, ...typed };
  const written = useAnswer("promptLine", filled);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const first = form.current?.querySelector<HTMLInputElement | HTMLTextAreaElement>("input, textarea");
    first?.focus();
    first?.select();
  }, []);
  // In a low pane the refusal would be out of sight.
  useLayoutEffect(() => {
    if (problem) form.current?.querySelector("[role=alert]")?.scrollIntoView({ block: "center" });
  }, [problem]);

  const isComment = prompt.command === "above" || prompt.command === "beside";
  const submit = (event: FormEvent) => {
    event.preventDefault();
    onSelection(async () => {
      // Enter was pressed twice.
      if (treeState.getState().form !== asked) return;
      setProblem((await write(selection, { kind: "form", prompt: filled }, close)) ?? "");
    });
  };
  const typing = (name: "key" | "value") => ({
    value: filled[name],
    spellCheck: false,
    autoCapitalize: "off",
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      setTyped({ ...typed, [name]: target.value }),
  });
  const field = (name: "key" | "value", words: string) =>
    filled[name] !== undefined && (
      <label className="field">
        {words}
        <input {...typing(name)} />
      </label>
    );

  return (
    <form
      ref={form}
      className="prompt"
      aria-label={label}
      onSubmit={submit}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      {field("key", KEY_LABELS[prompt.command] ?? "Key")}
      {prompt.command === "above" ? (
        <label className="field">
          Comment (Shift+Enter for a new line)
          <textarea rows={3} onKeyDown={applyOnEnter} {...typing("value")} />
        </label>
      ) : (
        field("value", isComment ? "Comment" : "Value")
      )}
      <div className="options">
        {filled.value !== undefined && !isComment && (
          <Checkbox
            isChecked={filled.asText ?? (!!filled.value && !!written?.isQuoted)}
            onChange={(asText) => setTyped({ ...typed, asText })}
          >
            The value is a string
          </Checkbox>
        )}
        {Object.entries(filled.words ?? {}).map(([word, isOn]) => (
          <Checkbox
            key={word}
            isChecked={isOn}
            onChange={(isNowOn) => setTyped({ ...typed, words: { ...filled.words, [word]: isNowOn } })}
          >
            {WORD_LABELS[word as OptionWord]}
          </Checkbox>
        ))}
      </div>
      <code className="line">{written?.line}</code>
      {problem && (
        <p className="bad" role="alert">
          <Prose text={problem} />
        </p>
      )}
      <div className="buttons">
        <button type="submit" className="primary">
          Apply
        </button>
        <button type="button" className="outlined" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
